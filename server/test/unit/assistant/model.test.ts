import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { Pace } from '../../../src/assistant/pace.ts';
import { Assistant } from '../../../src/assistant/service.ts';
import { ModelClient } from '../../../src/connectors/model/client.ts';
import { readSettings } from '../../../src/settings.ts';
import {
  fails,
  hangs,
  says,
  startModel,
  startSlowModel,
} from '../../integration/assistant/stand-in.ts';
import { factsOf, shipped } from './facts.ts';

const model = await startModel();
afterAll(() => model.stop());

const CALL = { idempotencyKey: 'step-1', correlationId: 'request-1' };
const banking = shipped('banking');
const [referred, held] = [{ annualIncome: 40000 }, { sanctionsHit: true }].map((it) =>
  factsOf(banking, it),
);

const assistantWith = (settings) =>
  new Assistant({
    settings: readSettings({ ...model.env, ...settings }),
    applicants: { fieldsOf: async () => ({}) },
    log: { warn() {} },
  });

async function useOf(reply) {
  model.replies(reply);
  return (await assistantWith().summarise(referred, CALL)).origin.modelUse;
}

const raw = (type, body) => (response) =>
  response.writeHead(200, { 'content-type': type }).end(body);

test.each([
  ['malformed', raw('application/json', '{"choices":')],
  ['malformed', raw('text/html', '<h1>Welcome</h1>')],
  ['empty', raw('application/json', '{"choices":[]}')],
  ['empty', says('<think>Let me see')],
  ['refusal', says("I'm sorry, but I can't help with that.")],
  ['refusal', says('', { finish: 'content_filter' })],
  ['too_long', says('x'.repeat(300_000))],
  ['unreachable', (response) => response.destroy()],
])('%s is tried twice, and the library adds no tries', async (problem, reply) => {
  expect((await useOf(reply)).problems).toEqual([problem, problem]);
  expect(model.requests).toHaveLength(2);
});

test.each([
  ['no answer', hangs],
  [
    'a body that never ends',
    (it) => it.writeHead(200, { 'content-type': 'application/json' }).write('{'),
  ],
])('%s times out', async (_, reply) => {
  const { env } = await startSlowModel(reply);
  const assistant = assistantWith({ ...env, LLM_TIMEOUT_SECONDS: '0.1' });
  const { origin } = await assistant.summarise(referred, CALL);
  expect(origin.modelUse.problems).toEqual(['timeout', 'timeout']);
});

test('a wrong key is not tried again, and a redirect is not followed', async () => {
  for (const reply of [fails(401), fails(307, { location: `${model.env.LLM_BASE_URL}/other` })]) {
    expect((await useOf(reply)).problems).toEqual(['rejected']);
    expect(model.requests).toHaveLength(1);
  }
});

test('the same request keeps its idempotency key, and a corrected one gets another', async () => {
  const keys = () => model.requests.map(({ headers }) => headers['idempotency-key']);
  await useOf(fails(500));
  expect(keys()).toEqual(['step-1', 'step-1']);
  await useOf(says('It is 999.'));
  expect(keys()).toEqual(['step-1', 'step-1-corrected']);
});

test('reasoning, Markdown and unstorable characters are taken out of a reply', async () => {
  model.replies(says('<think>Maybe 999?</think>\n## Why\n* The score is **540**.\0\u202e'));
  expect((await assistantWith().summarise(referred, CALL)).text).toBe('Why\n- The score is 540.');
});

test("the library's own variables give no key, address or tracing", async () => {
  onTestFinished(() => vi.unstubAllEnvs());
  const elsewhere = `${model.env.LLM_BASE_URL}/elsewhere`;
  for (const name of ['OPENAI_BASE_URL', 'LANGSMITH_ENDPOINT']) vi.stubEnv(name, elsewhere);
  for (const name of ['OPENAI_API_KEY', 'OPENAI_ORG_ID', 'OPENAI_ORGANIZATION'])
    vi.stubEnv(name, 'theirs');
  vi.stubEnv('LANGSMITH_TRACING', 'true');
  await useOf(says('Fine.'));
  expect(model.requests.map(({ url }) => url)).toEqual(['/v1/chat/completions']);
  expect(JSON.stringify(model.requests[0].headers)).not.toMatch(/theirs|authorization/);
});

test('the address and the name of a model come together', () => {
  const from = (env) => () => ModelClient.from(readSettings(env));
  expect(from({})()).toBeNull();
  expect(from({ LLM_MODEL: 'some' })).toThrow('LLM_BASE_URL must be set, as LLM_MODEL is');
  expect(from({ LLM_BASE_URL: model.env.LLM_BASE_URL })).toThrow('LLM_MODEL must be set');
  expect(from({ LLM_BASE_URL: 'localhost:1' })).toThrow('LLM_BASE_URL must look like');
  expect(from({ LLM_TIMEOUT_SECONDS: 'soon' })).toThrow('LLM_TIMEOUT_SECONDS must be a number');
});

test('a held case takes about as long as a recent call of the model', async () => {
  const pace = new Pace();
  for (const ms of [...Array(5).fill(9), ...Array(10).fill(1_000), ...Array(10).fill(4_000)])
    pace.record(ms);
  const drawn = Array.from({ length: 200 }, () => pace.draw());
  expect(new Set(drawn.map((ms) => Math.round(ms / 1_000)))).toEqual(new Set([1, 4]));
  expect(new Set(drawn).size).toBe(200);

  const draw = vi.spyOn(Pace.prototype, 'draw').mockReturnValue(3_600_000);
  onTestFinished(() => draw.mockRestore());
  const assistant = assistantWith();
  const waiting = assistant.summarise(held, CALL);
  model.replies(says('Fine.'));
  const first = await Promise.race([waiting, assistant.summarise(referred, CALL)]);
  expect(first.origin.author).toBe('model');
  await assistant.stop();
  expect((await waiting).origin).toEqual({ author: 'rules', withheld: 'held' });
});
