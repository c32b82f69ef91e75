import { expect, test } from 'vitest';
import { post } from '../../../src/connectors/webhooks/post.ts';
import { answering, hanging, startReceiver } from '../../integration/partners/receiver.ts';

const send = (url, more) =>
  post({
    url: new URL(url),
    headers: {},
    body: '{"a":"é"}',
    timeoutMs: 60_000,
    resolver: null,
    signal: new AbortController().signal,
    ...more,
  });

test('a body is sent whole, with its length in bytes', async () => {
  const receiver = await startReceiver();
  expect(await send(receiver.url)).toEqual({ httpStatus: 204, failure: null });
  expect(receiver.requests).toMatchObject([
    { body: '{"a":"é"}', headers: { 'content-length': '10' } },
  ]);
});

test('a redirect is a failure, and is not followed', async () => {
  const elsewhere = await startReceiver();
  const receiver = await startReceiver(answering(307, { location: elsewhere.url }));
  expect((await send(receiver.url)).failure).toMatch(/307. Redirects are not followed/);
  expect(elsewhere.connections).toBe(0);
});

test('an endpoint that never answers is given up on', async () => {
  const { url } = await startReceiver(hanging);
  expect((await send(url, { timeoutMs: 50 })).failure).toBe('No answer came in 0.05 seconds.');
});

test('an answer with no end is cut off, and its status counts', async () => {
  const { url } = await startReceiver((response) => response.write(Buffer.alloc(100_000)));
  expect(await send(url, { timeoutMs: 600_000 })).toEqual({ httpStatus: 200, failure: null });
});

test.each([
  ['closes the connection', (response) => response.destroy(), /closed before an answer/],
  ['does not speak HTTP', ({ socket }) => socket.end('hello\r\n\r\n'), /failed \(HPE_/],
  ['switches protocols', answering(101, { connection: 'upgrade', upgrade: 'x' }), /closed/],
])('an endpoint that %s is a failure', async (_, respond, failure) => {
  expect((await send((await startReceiver(respond)).url)).failure).toMatch(failure);
});

test('an https URL is never sent to in clear', async () => {
  const receiver = await startReceiver();
  expect((await send(receiver.url.replace('http', 'https'))).failure).toMatch(/connection failed/);
  expect(receiver.requests).toEqual([]);
});
