import type { ServerResponse } from 'node:http';

/** Ends a response whose reader has taken nothing for this long, while there is more to send. */
export function closeWhenStalled(response: ServerResponse, stallMs: number): void {
  response.setTimeout(stallMs, () => {
    if (response.writableLength > 0) response.destroy();
  });
}
