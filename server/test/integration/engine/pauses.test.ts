import { randomUUID } from 'node:crypto';
import { interrupt, Send, START, StateGraph } from '@langchain/langgraph';
import { afterAll, expect, test } from 'vitest';
import { createDatabase } from '../../support/database.ts';
import { ask, CAUSE, chain, mark, openRig, State, workflowOf } from './rig.ts';

const review = chain({ before: mark('before'), ask, after: mark('after') });
const codeOf = ({ userErrors }) => userErrors[0]?.code ?? 'accepted';

const url = await createDatabase();
const rig = await openRig(url);
afterAll(() => rig[Symbol.asyncDispose]());

test('a paused run goes on with its answer after a restart, and names who gave it', async () => {
  const own = await createDatabase();
  const first = await openRig(own);
  const paused = await first.run(review);
  await first[Symbol.asyncDispose]();
  expect(paused).toMatchObject({ status: 'WAITING', pause: { node: 'ask' } });

  await using second = await openRig(own, { workflows: [review] });
  const run = await second.answer(paused, 'YES');
  expect(await second.trail(run.id)).toEqual(['before', 'YES', 'after']);
  expect(await second.commits(run.id)).toEqual([
    ['run.started'],
    ['node.started before', 'node.finished before', 'node.started ask', 'run.paused ask'],
    ['run.resumed ask'],
    ['node.finished ask', 'node.started after', 'node.finished after', 'run.completed'],
  ]);
  const acts = (await second.events(run.id)).filter(({ actor }) => actor).map(({ type }) => type);
  expect(acts).toEqual(['run.started', 'run.resumed', 'node.finished']);
});

const askTwice = () => ({ trail: [interrupt({}).action, interrupt({}).action] });
const sideBySide = () =>
  new StateGraph(State).addNode({ a: ask, b: ask }).addEdge(START, 'a').addEdge(START, 'b');

test.each([
  ['two nodes', chain({ first: ask, second: ask })],
  ['one node', chain({ askTwice })],
  ['one boundary node', chain({ askTwice }, ['askTwice'])],
  ['parallel nodes', workflowOf(sideBySide())],
])('two pauses in %s each take their own answer, once', async (_, workflow) => {
  const first = await rig.run(workflow);
  const second = await rig.answer(first, 'YES');
  expect(second.status).toBe('WAITING');
  const repeat = await rig.engine.resume(first.id, first.pause.id, { action: 'YES' }, CAUSE);
  expect(codeOf(repeat)).toBe('CONFLICT');
  const run = await rig.answer(second, 'NO');
  expect(run).toMatchObject({ status: 'COMPLETED', activeNodes: [] });
  expect(await rig.trail(run.id)).toEqual(['YES', 'NO']);
});

test('a node stays active while one of its Sends waits', async () => {
  const work = async ({ asks }) => (asks ? ask() : new Promise((done) => setImmediate(done, {})));
  const builder = new StateGraph(State)
    .addNode({ work })
    .addConditionalEdges(START, () => [true, false].map((asks) => new Send('work', { asks })));
  const paused = await rig.run(workflowOf(builder, ['work']));
  expect(paused).toMatchObject({ status: 'WAITING', activeNodes: ['work'] });
  expect(await rig.answer(paused, 'YES')).toMatchObject({ status: 'COMPLETED', activeNodes: [] });
});

test('an answer outlives a failure of the node that takes it', async () => {
  let attempts = 0;
  const flaky = () => {
    const update = ask();
    if (++attempts === 1) throw new Error('Not yet');
    return update;
  };
  const run = await rig.answer(await rig.run(chain({ flaky })), 'NO');
  expect(run.status).toBe('COMPLETED');
  expect(await rig.trail(run.id)).toEqual(['NO']);
});

test('a repeated answer, an unknown action and an unknown run change nothing', async () => {
  const paused = await rig.run(review);
  const resume = async (id, action) =>
    codeOf(await rig.engine.resume(id, paused.pause.id, { action }, CAUSE));
  expect(await resume(paused.id, 'MAYBE')).toBe('NOT_ALLOWED');
  expect(await resume(randomUUID(), 'YES')).toBe('NOT_FOUND');
  expect(await rig.read(paused.id)).toEqual(paused);
  const done = await rig.answer(paused, 'YES');
  expect(await resume(paused.id, 'YES')).toBe('CONFLICT');
  expect(await rig.read(paused.id)).toEqual(done);
});

test('simultaneous answers on two servers have one winner', async () => {
  await using other = await openRig(url, { workflows: [review], working: false });
  const { id, pause } = await rig.run(review);
  const actions = Array.from({ length: 16 }, (_, index) => (index % 4 < 2 ? 'YES' : 'NO'));
  const results = await Promise.all(
    actions.map((action, index) =>
      [rig, other][index % 2].engine.resume(id, pause.id, { action }, CAUSE),
    ),
  );
  const codes = results.map(codeOf);
  expect(codes.filter((code) => code !== 'CONFLICT')).toEqual(['accepted']);
  await rig.settled(id);
  expect(await rig.trail(id)).toEqual(['before', actions[codes.indexOf('accepted')], 'after']);
  expect((await rig.story(id)).filter((line) => line === 'run.resumed ask')).toHaveLength(1);
});

test('a cancelled pause takes no answer', async () => {
  const { id, pause } = await rig.run(review);
  const { value } = await rig.engine.cancel(id, undefined, CAUSE);
  expect(value).toMatchObject({ status: 'CANCELLED', pause: null });
  expect(codeOf(await rig.engine.resume(id, pause.id, { action: 'YES' }, CAUSE))).toBe('CONFLICT');
});
