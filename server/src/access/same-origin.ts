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

/** It travels in a cookie, which holds 4 KB. */
const MAX_PATH_LENGTH = 1_000;

/** The path as a browser would read it, or `/` if it could lead to another site. */
export function sameOriginPath(path: string | null, publicUrl: string): string {
  const url = path?.startsWith('/') ? URL.parse(path, publicUrl) : null;
  if (url?.origin !== publicUrl || url.pathname.startsWith('//')) return '/';
  const local = `${url.pathname}${url.search}${url.hash}`;
  return local.length <= MAX_PATH_LENGTH ? local : '/';
}
