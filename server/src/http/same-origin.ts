import type { IncomingHttpHeaders } from 'node:http';

/**
 * Whether a request cannot have been made by another site's page, and so may use the cookie.
 * Browsers name the origin of every POST and socket. Without one, JSON is proof enough, as no
 * page may send that elsewhere unasked.
 */
export function isSameOrigin(headers: IncomingHttpHeaders, publicUrl: string): boolean {
  const { origin, host } = headers;
  if (origin !== undefined) return origin === publicUrl || URL.parse(origin)?.host === host;
  const site = headers['sec-fetch-site'];
  if (site !== undefined) return site === 'same-origin';
  return headers['content-type']?.startsWith('application/json') ?? false;
}
