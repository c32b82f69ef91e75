import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { Webhook } from 'standardwebhooks';
import { expect, onTestFinished } from 'vitest';

export const answering = (status, headers) => (response) =>
  response.writeHead(status, headers).end();
export const hanging = () => {};

/** A partner's server, on loopback. Replace `respond` to change how it answers. */
export async function startReceiver(respond = answering(204)) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const body = await text(request).catch(() => null);
    if (body === null) return;
    requests.push({ path: request.url, headers: request.headers, body });
    receiver.respond(response);
  });
  server.on('connection', () => receiver.connections++);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  const receiver = {
    port,
    url: `http://127.0.0.1:${port}/hooks`,
    connections: 0,
    requests,
    respond,
    until: (count) => expect.poll(() => requests.length).toBeGreaterThanOrEqual(count),
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
  onTestFinished(receiver.close);
  return receiver;
}

/** The payload, if the Standard Webhooks library accepts the request. */
export const verified = (secret, { body, headers }) => new Webhook(secret).verify(body, headers);
