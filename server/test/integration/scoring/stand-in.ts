import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';

export const sends =
  (status, body = '', headers = {}) =>
  (response) =>
    response.writeHead(status, headers).end(typeof body === 'string' ? body : JSON.stringify(body));
export const answers = (given) => sends(200, { modelVersion: 'v7', answers: given });
export const hangs = () => {};
export const drops = (response) => response.destroy();

export async function listening(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/score`,
    stop() {
      server.closeAllConnections();
      server.close();
    },
  };
}

/** A scoring service on loopback. */
export async function startService() {
  let script = [hangs];
  const service = {
    requests: [],
    /** Forgets the requests so far, and gives these replies in turn, the last one from then on. */
    replies(...replies) {
      script = replies;
      service.requests = [];
    },
  };
  const server = createServer(async (incoming, response) => {
    const body = await json(incoming).catch(() => null);
    service.requests.push({ headers: incoming.headers, body, response, at: performance.now() });
    script[Math.min(service.requests.length, script.length) - 1](response);
  });
  return Object.assign(service, await listening(server));
}
