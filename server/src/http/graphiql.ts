import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { extname } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { sendError } from './messages.ts';
import type { Route } from './route.ts';

const FOLDER = new URL('../../graphiql/', import.meta.url);
const OWN_FILES = ['start.js', 'page.css', 'examples.graphql'];
/** The package's own page has these inline, which a content security policy would have to allow. */
const BUNDLED = {
  'graphiql.js': 'js',
  'graphiql.css': 'css',
  'editor-worker.js': 'editorWorkerService',
  'json-worker.js': 'jsonWorker',
  'graphql-worker.js': 'graphqlWorker',
} as const;
const MEDIA_TYPES: Record<string, string> = { '.js': 'text/javascript', '.css': 'text/css' };
// The editor writes style elements as it runs. Its fonts and icons are data URLs.
const POLICY =
  "default-src 'none'; script-src 'self'; worker-src 'self'; connect-src 'self'; " +
  "style-src 'self' 'unsafe-inline'; img-src 'self' data:; font-src data:; " +
  "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

/** A browser that opens /graphql. No GraphQL client asks for HTML and for no JSON. */
export function wantsGraphiQL({ method, headers: { accept = '' } }: IncomingMessage): boolean {
  return method === 'GET' && accept.includes('text/html') && !accept.includes('json');
}

export async function sendGraphiQL(response: ServerResponse): Promise<void> {
  const page = await readFile(new URL('index.html', FOLDER));
  response.writeHead(200, {
    'content-type': 'text/html; charset=utf-8',
    'content-security-policy': POLICY,
    'referrer-policy': 'no-referrer',
    'cache-control': 'no-store',
  });
  response.end(page);
}

async function textOf(name: string): Promise<string | null> {
  if (OWN_FILES.includes(name)) return readFile(new URL(name, FOLDER), 'utf8');
  if (!Object.hasOwn(BUNDLED, name)) return null;
  const bundle = await import('@graphql-yoga/render-graphiql/graphiql');
  return bundle[BUNDLED[name as keyof typeof BUNDLED]];
}

interface Asset {
  text: string;
  zipped: Buffer;
  etag: string;
}

async function prepare(text: string): Promise<Asset> {
  const etag = `W/"${createHash('sha256').update(text).digest('base64url')}"`;
  return { text, etag, zipped: await promisify(gzip)(text) };
}

/** GraphiQL's files. Each is loaded and compressed once, when a browser first asks for it. */
export function graphiqlFiles(): Route {
  const assets = new Map<string, Promise<Asset>>();
  return {
    method: 'GET',
    path: /^\/graphiql\/([\w.-]+)$/,
    async handle({ request: { headers }, response, parts: [name = ''] }) {
      const source = await textOf(name);
      if (source === null) return sendError(response, 404, 'NOT_FOUND', 'Not found.');
      const asset = assets.get(name) ?? prepare(source);
      assets.set(name, asset);
      const { text, zipped, etag } = await asset;
      const isFresh = headers['if-none-match'] === etag;
      const takesZip = /\bgzip\b(?!;\s*q=0(?!\.))/.test(headers['accept-encoding'] ?? '');
      response.writeHead(isFresh ? 304 : 200, {
        'content-type': `${MEDIA_TYPES[extname(name)] ?? 'text/plain'}; charset=utf-8`,
        // A worker takes its policy from its own response.
        'content-security-policy': POLICY,
        'cache-control': 'no-cache',
        vary: 'accept-encoding',
        etag,
        ...(takesZip && { 'content-encoding': 'gzip' }),
      });
      if (isFresh) response.end();
      else response.end(takesZip ? zipped : text);
    },
  };
}

export const GRAPHIQL_ROUTES: Route[] = [graphiqlFiles()];
