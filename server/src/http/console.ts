import { readFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { pathOf, sendError } from './messages.ts';

const BUILD_FOLDER = fileURLToPath(new URL('../../../web/build', import.meta.url));
const ASSETS = '/_app/';
const HASHED_ASSETS = '/_app/immutable/';
const POLICY_TAG = /<meta http-equiv="content-security-policy" content="([^"]+)"/i;

/** Serves the built console: its files, and its one page for every other path. */
export function consoleFiles(): (
  request: IncomingMessage,
  response: ServerResponse,
) => Promise<void> {
  // `dev` reads the disk on each request, so a rebuild takes effect without a restart.
  const files = sirv(BUILD_FOLDER, {
    dev: true,
    etag: true,
    extensions: [],
    setHeaders(response, path) {
      if (path.startsWith(HASHED_ASSETS)) {
        response.setHeader('cache-control', 'public, max-age=31536000, immutable');
      }
    },
  });
  return async (request, response) => {
    const path = pathOf(request);
    const isFile = path.startsWith(ASSETS) || /^\/[\w-]+\.(?!html)\w+$/.test(path);
    if (isFile) files(request, response, () => sendError(response, 404, 'NOT_FOUND', 'Not found.'));
    else await sendPage(response);
  };
}

async function sendPage(response: ServerResponse): Promise<void> {
  const page = await readFile(join(BUILD_FOLDER, 'index.html'), 'utf8').catch(() => null);
  if (page === null)
    return sendError(response, 404, 'NOT_FOUND', 'The console is not built. Run `npm run setup`.');
  // The build knows its scripts' hashes. Only a header can forbid framing.
  const policy = POLICY_TAG.exec(page)?.[1] ?? "default-src 'self'";
  response.writeHead(200, {
    'content-type': 'text/html; charset=utf-8',
    'content-security-policy': `${policy}; frame-ancestors 'none'`,
    'referrer-policy': 'same-origin',
    'cache-control': 'no-store',
  });
  response.end(page);
}
