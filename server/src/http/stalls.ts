import type { ServerResponse } from 'node:http';

/** Ends a response whose reader has taken nothing for this long, while there is more to send. */
export function closeWhenStalled(response: ServerResponse, stallMs: number): void {
  // Yoga clears the socket's timeout as it begins to answer, so it is set again and again.
  const arming = setInterval(() => {
    if (!response.socket?.timeout) response.setTimeout(stallMs);
  }, stallMs / 2);
  response.on('timeout', () => {
    if (response.writableLength > 0) response.destroy();
  });
  response.once('close', () => clearInterval(arming));
}
