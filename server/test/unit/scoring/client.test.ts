import * as fc from 'fast-check';
import { afterAll, expect, test, vi } from 'vitest';
import { ServiceClient } from '../../../src/connectors/scoring/client.ts';
import { compilePolicy } from '../../../src/policy/index.ts';
import { readReply } from '../../../src/scoring/messages.ts';
import { readSettings } from '../../../src/settings.ts';
import { createLogger } from '../../../src/support/logger.ts';
import { drops, hangs, sends, startService } from '../../integration/scoring/stand-in.ts';

const service = await startService();
afterAll(() => service.stop());

function clientWith(settings = {}, url = service.url) {
  const named = Object.entries({ URL: url, TIMEOUT_SECONDS: '45', ...settings });
  const env = Object.fromEntries(named.map(([name, it]) => [`SCORING_MY_BUREAU_${name}`, it]));
  const client = new ServiceClient(
    readSettings(env).SCORING.get('my_bureau'),
    createLogger('silent'),
  );
  const message = { body: '{}', idempotencyKey: 'key-1', correlationId: 'trace-1' };
  return (signal = new AbortController().signal) => client.call(message, signal);
}
const fine = sends(200, 'fine');

test('a faulty setting is named, and its value is not repeated', () => {
  const env = {
    SCORING_A_URL: 'https://user:hunter2@example.com',
    SCORING_A_ATTEMPTS: '0',
    SCORING_B_SECRET: 'hunter2',
    SCORING_SERVICE_HOST: 'set by Kubernetes',
  };
  expect(() => readSettings(env)).toThrow(
    /^SCORING_A_URL must look .*password\nSCORING_A_ATTEMPTS must .* 10\nSCORING_B_URL must be set.* is$/,
  );
});

test('tries again under the same key, and no sooner than Retry-After says', async () => {
  service.replies(drops, sends(429, '', { 'retry-after': '1.2' }), fine);
  const call = clientWith({ SECRET: 'Token abc', SECRET_HEADER: 'x-api-key' });
  expect(await call()).toEqual({ text: 'fine', attempts: 3 });
  const [, refused, last] = service.requests;
  expect(last.at - refused.at).toBeGreaterThanOrEqual(1_200);
  for (const { headers } of service.requests) {
    expect(headers).toMatchObject({ 'idempotency-key': 'key-1', 'x-api-key': 'Token abc' });
  }
});

test.each(['300', new Date(Date.now() + 3_600_000).toUTCString()])(
  'a Retry-After that is too long ends this call, and holds back the next (%#)',
  async (wait) => {
    service.replies(sends(503, '', { 'retry-after': wait }), fine);
    const call = clientWith();
    expect(await call()).toMatchObject({ problem: 'The service answered 503.', attempts: 1 });
    expect(await call()).toMatchObject({ problem: expect.stringMatching(/wait/), attempts: 0 });
    expect(service.requests).toHaveLength(1);
  },
);

test.each([
  [sends(422, 'No file for Zoë'), 'The service answered 422.'],
  [sends(307, '', { location: '/other' }), 'The service answered 307. Redirects are not followed.'],
  [sends(200, 'x'.repeat(1_000_001)), 'The reply is over 1 MB.'],
])('what another attempt would not mend gets none (%#)', async (reply, problem) => {
  service.replies(reply, fine);
  expect(await clientWith()()).toMatchObject({ problem, attempts: 1 });
  expect(service.requests).toHaveLength(1);
});

test.each([hangs, (response) => response.writeHead(200).write('{')])(
  'the timeout covers the headers and the body (%#)',
  async (reply) => {
    // Its own, since a request that has timed out may still arrive later.
    const slow = await startService();
    slow.replies(reply);
    const outcome = await clientWith({ TIMEOUT_SECONDS: '0.1', ATTEMPTS: '1' }, slow.url)();
    slow.stop();
    expect(outcome).toMatchObject({ problem: 'No answer came in time.' });
  },
);

test('five failed calls open the breaker, and one good call after the cooldown closes it', async () => {
  const call = clientWith({ ATTEMPTS: '1', COOLDOWN_SECONDS: '3600' });
  const attemptsOf = async (count) => {
    const attempts = [];
    while (attempts.length < count) attempts.push((await call()).attempts);
    return attempts.join('');
  };
  service.replies(sends(404));
  expect(await attemptsOf(6)).toBe('111111');
  service.replies(sends(500));
  expect(await attemptsOf(7)).toBe('1111100');

  service.replies(fine);
  using _ = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 3_600_000);
  expect(await attemptsOf(2)).toBe('11');
});

test('calls wait their turn, and one that is cut short gives no outcome', async () => {
  service.replies(hangs, hangs, fine);
  const call = clientWith({ CONCURRENCY: '2' });
  const stopping = new AbortController();
  const cut = [call(stopping.signal), call(stopping.signal)];
  await expect.poll(() => service.requests.length).toBe(2);
  const order = [];
  const third = call().then(() => order.push('third'));
  // A round trip of another client's is the time in which the third would have been answered.
  await clientWith()();
  order.push('stopped');
  stopping.abort();
  const results = await Promise.allSettled([...cut, third]);
  expect(results.map(({ status }) => status)).toEqual(['rejected', 'rejected', 'fulfilled']);
  expect(order).toEqual(['stopped', 'third']);
});

const { answers: declared } = compilePolicy(`
product: test
currency: USD
fields: { amount: { type: money } }
reasons: { RISK: Too risky }
stages:
  - name: model
    call:
      service: model
      send: [amount]
      answers:
        risk: { type: fraction, max: 1 }
        grade: { type: choice, choices: [A, B], default: B }
    rules: [{ when: risk > 0.5, then: refer, reason: RISK }]
`).stages[0].call;
const reply = (answers, modelVersion = 3) => JSON.stringify({ modelVersion, answers });

test.each([
  [
    { risk: 0.1, grade: 'a' },
    { risk: '0.1', grade: 'A' },
  ],
  [
    { risk: '0.250', grade: null },
    { risk: '0.25', grade: 'B' },
  ],
  [{ risk: 1.2345678901234566e-7 }, { risk: '0.00000012345678901235', grade: 'B' }],
])('%o is read as %o', (given, answers) => {
  expect(readReply(declared, reply(given))).toEqual({ answers, modelVersion: '3', problem: null });
});

test.each([
  ['<html>', 'not a JSON object'],
  [reply({ risk: 0.1 }, null), 'no modelVersion'],
  [reply({ risk: 0.1 }, 'a\u0000'), 'plain characters'],
  [reply([0.1]), 'no object named answers'],
  [reply({ grade: 'Zoë' }), 'The answer risk is missing. The answer grade must be one of: A, B.'],
  [reply({ risk: 12 }), 'must be at most 1'],
  [reply({ risk: true }), 'must be a decimal number'],
  [reply({ risk: 1 }).replace('1', '1e999'), 'must be a decimal number'],
])('%s gives no answers', (text, cause) => {
  expect(readReply(declared, text)).toMatchObject({
    answers: null,
    problem: expect.stringContaining(cause),
  });
});

test('any reply gives every declared answer, or a problem', async () => {
  const near = fc.record(
    { risk: fc.oneof(fc.double(), fc.jsonValue()), grade: fc.jsonValue() },
    { requiredKeys: [] },
  );
  const property = fc.property(
    fc.oneof(
      fc.string(),
      fc.json(),
      near.map((it) => reply(it)),
    ),
    (text) => {
      const { answers, problem } = readReply(declared, text);
      if (problem) expect(answers).toBeNull();
      else
        expect(answers).toEqual({
          risk: expect.stringMatching(/^(0|1|0\.\d+)$/),
          grade: expect.any(String),
        });
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 1_000 });
});
