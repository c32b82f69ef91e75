import { Command, END, Send, START, StateGraph } from '@langchain/langgraph';
import { afterAll, describe, expect, test } from 'vitest';
import { idempotencyKey } from '../../../src/engine/idempotency-key.ts';
import { createDatabase } from '../../support/database.ts';
import { chain, mark, openRig, State, workflowOf } from './rig.ts';

const rig = await openRig(await createDatabase());
afterAll(() => rig[Symbol.asyncDispose]());

const finished = async (id) =>
  (await rig.events(id)).filter(({ type }) => type === 'node.finished');

describe('a pure graph', () => {
  test('is one segment and one commit, with a gapless sequence', async () => {
    const run = await rig.run(chain({ a: mark('a'), b: mark('b') }));
    expect(run).toMatchObject({ status: 'COMPLETED', version: 2, lastSequence: 6, input: null });
    expect(await rig.commits(run.id)).toEqual([
      ['run.started'],
      ['node.started a', 'node.finished a', 'node.started b', 'node.finished b', 'run.completed'],
    ]);
    const events = await rig.events(run.id);
    expect(events.map((event) => event.run.sequence)).toEqual([1, 2, 3, 4, 5, 6]);
    for (const event of events) {
      expect(event).toMatchObject({ correlationId: 'test', run: { revision: run.revision } });
    }
  });

  test.each([
    [5, 'small'],
    [500, 'large'],
  ])('records its changes and the branch that an amount of %i takes', async (amount, branch) => {
    const builder = new StateGraph(State)
      .addNode({ double: (state) => ({ amount: 2 * state.amount }) })
      .addNode({ small: mark('small'), large: () => ({}) })
      .addEdge(START, 'double')
      .addConditionalEdges('double', (state) => (state.amount > 100 ? 'large' : 'small'));
    const explainBranch = (_, changes) => `It is ${changes.amount}.`;
    const run = await rig.run({ ...workflowOf(builder), explainBranch }, { amount });
    const [first, second] = await finished(run.id);
    expect(first.data).toEqual({
      changes: { amount: 2 * amount },
      next: [branch],
      reason: `It is ${2 * amount}.`,
      durationMs: expect.any(Number),
    });
    expect(second).toMatchObject({ node: branch, data: { next: [END] } });
  });

  test('records where a Command sends it', async () => {
    const builder = new StateGraph(State)
      .addNode('a', () => new Command({ update: { amount: 1 }, goto: 'b' }), { ends: ['b'] })
      .addNode('b', mark('b'))
      .addEdge(START, 'a');
    const [first] = await finished((await rig.run(workflowOf(builder))).id);
    expect(first.data).toMatchObject({ changes: { amount: 1 }, next: ['b'] });
  });
});

describe('a boundary node', () => {
  test('has a commit before it and a commit after it', async () => {
    let seen = null;
    const call = async (_, config) => {
      seen = await rig.read(config.configurable.thread_id);
      return { trail: ['call'] };
    };
    const run = await rig.run(chain({ a: mark('a'), call, b: mark('b') }, ['call']));
    expect(seen).toMatchObject({ status: 'RUNNING', activeNodes: ['call'] });
    expect(await rig.commits(run.id)).toEqual([
      ['run.started'],
      ['node.started a', 'node.finished a', 'node.started call'],
      ['node.finished call'],
      ['node.started b', 'node.finished b', 'run.completed'],
    ]);
  });

  test('can come first, last, and right after another', async () => {
    const run = await rig.run(chain({ a: mark('a'), b: mark('b') }, ['a', 'b']));
    expect(await rig.commits(run.id)).toEqual([
      ['run.started'],
      ['node.started a'],
      ['node.finished a', 'node.started b'],
      ['node.finished b', 'run.completed'],
    ]);
  });

  test('is not repeated after a later failure', async () => {
    const counts = { call: 0, flaky: 0 };
    const call = () => ({ amount: ++counts.call });
    const flaky = () => {
      if (++counts.flaky === 1) throw new Error('Not yet');
      return {};
    };
    const run = await rig.run(chain({ call, flaky }, ['call']));
    expect(run.status).toBe('COMPLETED');
    expect(counts).toEqual({ call: 1, flaky: 2 });
  });

  test('has one idempotency key for all attempts at a step, and another for the next', async () => {
    const keys = [];
    const call = (_, config) => {
      if (keys.push(idempotencyKey(config)) === 1) throw new Error('No answer');
      return {};
    };
    const workflow = chain({ first: call, second: call }, ['first', 'second']);
    await rig.run(workflow);
    await rig.run(workflow);
    expect(keys).toHaveLength(5);
    expect(keys[1]).toBe(keys[0]);
    expect(new Set(keys).size).toBe(4);
  });

  test('delays no pure run, and no other call, while a hundred hang', async () => {
    const gate = Promise.withResolvers();
    let calling = 0;
    const call = () => {
      calling += 1;
      return gate.promise;
    };
    const slow = chain({ call }, ['call']);
    const ids = await Promise.all(Array.from({ length: 100 }, () => rig.start(slow)));
    await expect.poll(() => calling).toBe(100);
    const pure = await rig.run(chain({ a: mark('a') }));
    gate.resolve({});
    expect(pure.status).toBe('COMPLETED');
    for (const id of ids) expect((await rig.settled(id)).status).toBe('COMPLETED');
  });
});

describe.each([
  ['pure nodes', false],
  ['boundary nodes', true],
])('with %s', (_, outside) => {
  const build = (builder, nodes) => workflowOf(builder, outside ? nodes : []);

  test('parallel branches each run once, and join', async () => {
    const builder = new StateGraph(State)
      .addNode({ fork: mark('fork'), left: mark('left'), right: mark('right'), join: mark('join') })
      .addEdge(START, 'fork')
      .addEdge('fork', 'left')
      .addEdge('fork', 'right')
      .addEdge(['left', 'right'], 'join');
    const run = await rig.run(build(builder, ['left', 'right']));
    expect(await rig.trail(run.id)).toEqual(['fork', 'left', 'right', 'join']);
    const edges = (await finished(run.id)).map(({ node, data }) => `${node}>${data.next}`);
    expect(edges.sort()).toEqual(['fork>left,right', 'join>__end__', 'left>join', 'right>join']);
    expect(run).toMatchObject({ status: 'COMPLETED', activeNodes: [] });
  });

  test('each Send is a visit, and only the one that failed runs again', async () => {
    const calls = [];
    const work = async ({ item }) => {
      calls.push(item);
      if (item === 'z' && calls.length <= 3) {
        await new Promise(setImmediate);
        throw new Error('Not yet');
      }
      return { trail: [item] };
    };
    const builder = new StateGraph(State)
      .addNode({ fork: () => ({}), work })
      .addEdge(START, 'fork')
      .addConditionalEdges('fork', () => [...'xyz'].map((item) => new Send('work', { item })));
    const run = await rig.run(build(builder, ['work']));
    expect(await rig.trail(run.id)).toEqual([...'xyz']);
    expect(calls).toEqual([...'xyzz']);
    const [fork, ...visits] = await finished(run.id);
    expect(fork.data.next).toEqual(['work', 'work', 'work']);
    expect(visits.map(({ node, data }) => `${node} ${data.changes.trail}`)).toEqual([
      'work x',
      'work y',
      'work z',
    ]);
  });

  test('every turn of a loop is recorded', async () => {
    const builder = new StateGraph(State)
      .addNode('count', ({ amount }) => ({ amount: amount + 1 }))
      .addEdge(START, 'count')
      .addConditionalEdges('count', ({ amount }) => (amount < 3 ? 'count' : END));
    const run = await rig.run(build(builder, ['count']), { amount: 0 });
    const turn = ['node.started count', 'node.finished count'];
    expect((await rig.story(run.id)).slice(1, -1)).toEqual([...turn, ...turn, ...turn]);
    expect((await finished(run.id)).map(({ data }) => data.changes.amount)).toEqual([1, 2, 3]);
  });
});
