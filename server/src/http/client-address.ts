import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';

/**
 * Where a request comes from. Any caller can send a header, so one counts only if the operator has
 * named it, and of a list only the last entry, which the nearest proxy added.
 */
export function clientAddress(request: IncomingMessage, header: string | undefined): string {
  const listed = header ? request.headersDistinct[header] : undefined;
  const last = listed?.at(-1)?.split(',').at(-1)?.trim() ?? '';
  // Some proxies add the caller's port, which differs with every connection.
  const address = isIP(last) ? last : last.replace(/:\d+$/, '').replace(/^\[(.*)\]$/, '$1');
  return isIP(address) ? address : (request.socket.remoteAddress ?? '');
}
