import type { IncomingMessage, ServerResponse } from 'node:http';

export function pathOf({ url = '/' }: IncomingMessage): string {
  return url.split('?', 1)[0] ?? url;
}

export function queryOf({ url = '/' }: IncomingMessage): URLSearchParams {
  const start = url.indexOf('?');
  return new URLSearchParams(start < 0 ? '' : url.slice(start));
}

export function sendRedirect(response: ServerResponse, location: string): void {
  response.writeHead(302, { location, 'cache-control': 'no-store' });
  response.end();
}

export function sendText(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, {
    'content-type': 'text/plain; charset=utf-8',
    'cache-control': 'no-store',
  });
  response.end(`${text}\n`);
}

export function sendJson(response: ServerResponse, status: number, value: unknown): void {
  response.writeHead(status, { 'content-type': 'application/json', 'cache-control': 'no-store' });
  response.end(JSON.stringify(value));
}

/** The codes of errors outside /graphql. Clients branch on these, so none is ever renamed. */
export const HTTP_ERROR_CODES = [
  'INVALID',
  'UNAUTHENTICATED',
  'FORBIDDEN',
  'NOT_FOUND',
  'CONFLICT',
  'NOT_ALLOWED',
  'TOO_LARGE',
  'TOO_MANY_REQUESTS',
  'INTERNAL_SERVER_ERROR',
  'UNAVAILABLE',
] as const;

export type HttpErrorCode = (typeof HTTP_ERROR_CODES)[number];

export function sendError(
  response: ServerResponse,
  status: number,
  code: HttpErrorCode,
  message: string,
): void {
  if ((status === 429 || status === 503) && !response.hasHeader('retry-after')) {
    response.setHeader('retry-after', '1');
  }
  sendJson(response, status, { code, message });
}

/**
 * Null as soon as the body is too long or is cut off. The rest is read and dropped: closing the
 * connection on a caller that is still sending would lose the answer too.
 */
export function readBody(request: IncomingMessage, maxBytes: number): Promise<Buffer | null> {
  const { promise, resolve } = Promise.withResolvers<Buffer | null>();
  const chunks: Buffer[] = [];
  let bytes = 0;
  request.on('data', (chunk: Buffer) => {
    bytes += chunk.length;
    if (bytes <= maxBytes) chunks.push(chunk);
    else resolve(null);
  });
  request.on('end', () => resolve(Buffer.concat(chunks)));
  request.on('close', () => resolve(null));
  if (request.destroyed) resolve(null);
  return promise;
}

/** Undefined for a body that is too long, or is not JSON. */
export async function readJson(request: IncomingMessage, maxBytes: number): Promise<unknown> {
  const body = await readBody(request, maxBytes);
  try {
    return body ? JSON.parse(body.toString()) : undefined;
  } catch {
    return undefined;
  }
}
