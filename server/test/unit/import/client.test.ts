import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { Client } from '../../../src/cli/client.ts';

const OK = [200, '{"data":{"ok":true}}'];

/** A client of a server that gives these answers in turn, and then repeats the last. */
async function clientOf(...answers) {
  const requests = [];
  const server = createServer((request, response) => {
    const answer = answers[requests.push(request) - 1] ?? answers.at(-1);
    if (answer === 'drop') request.socket.destroy();
    else response.writeHead(answer[0]).end(answer[1]);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${server.address().port}/`;
  return { client: new Client({ url, apiKey: 'key', retryDelaysMs: [1, 1, 1] }), requests };
}

test('retries a dropped connection, a 503 and a 429', async () => {
  const { client, requests } = await clientOf('drop', [503], [429], OK);
  expect(await client.request('{ ok }')).toEqual({ ok: true });
  expect(requests.at(-1)).toMatchObject({
    url: '/graphql',
    headers: { authorization: 'Bearer key' },
  });
});

test.each([
  [[500], 'HTTP 500', 4],
  ['drop', 'Cannot reach', 4],
  [[401], 'LENDGRAPH_API_KEY', 1],
  [[200, '{"errors":[{"message":"Not allowed."}]}'], 'Not allowed.', 1],
  [[404, '<html>'], 'LENDGRAPH_URL', 1],
])('gives up on %j', async (answer, message, attempts) => {
  const { client, requests } = await clientOf(answer);
  await expect(client.request('{ ok }')).rejects.toThrow(message);
  expect(requests).toHaveLength(attempts);
});

test.each([
  [{}, 'LENDGRAPH_API_KEY is not set'],
  [{ LENDGRAPH_API_KEY: '“key”' }, 'Copy it again'],
  [{ LENDGRAPH_API_KEY: 'key', LENDGRAPH_URL: 'localhost:4000' }, 'LENDGRAPH_URL must be'],
])('refuses the settings %j', (env, message) => {
  expect(() => Client.fromEnvironment(env)).toThrow(message);
});
