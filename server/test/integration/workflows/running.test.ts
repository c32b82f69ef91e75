import { readFileSync } from 'node:fs';
import { afterAll, describe, expect, test } from 'vitest';
import { approvedCase } from '../../support/cases.ts';
import { newDeployment, startTestServer } from '../../support/server.ts';
import { socketClient } from '../../support/sockets.ts';
import { everythingStored } from '../../support/stored.ts';
import { read, submitted } from '../desk/support.ts';
import { effects } from './graphs.ts';
import { EXAMPLE, GRAPHS, resume, start } from './support.ts';

const WORKFLOWS = `${EXAMPLE}, ${GRAPHS}`;
const server = await startTestServer({
  env: { ...(await newDeployment()), WORKFLOWS, RETENTION_MONTHS: '0' },
  limits: { retries: { maxAttempts: 2, firstDelaySeconds: 0 } },
});
afterAll(() => server.stop());
const { admin } = server;
const [partner, reviewer] = [await server.as('PARTNER'), await server.as('REVIEWER')];

const send = (message, rest) => start(partner, 'customer-messages', { message }, rest);

describe('the example', () => {
  test('is under 80 lines', () => {
    expect(readFileSync(EXAMPLE, 'utf8').split('\n').length).toBeLessThan(80);
  });

  test.each([
    ['When is my next payment due?', 'COMPLETED', { topic: 'general', outcome: 'approved' }],
    ['I want a REFUND.', 'WAITING', { topic: 'refund' }],
    ['I will ask my bank for a charge-back', 'WAITING', { topic: 'chargeback' }],
    ['Refund this fraudulent payment', 'WAITING', { topic: 'fraud' }],
  ])('sorts "%s"', async (message, status, state) => {
    const run = await send(message);
    expect([run.status, run.state]).toEqual([status, state]);
  });

  test('streams its steps, waits for a reviewer, and keeps the message encrypted', async () => {
    const message = 'Zanzibar Quimby wants a refund';
    const { latestCursor } = await admin.query('{ latestCursor }');
    await submitted(partner, approvedCase());
    const run = await send(message);
    expect(run.pause).toMatchObject({ node: 'escalate', actions: [], value: null });
    expect(
      (
        await partner.send(
          `mutation { runResume(id: "${run.id}", input: { pauseId: "${run.pause.id}", action: APPROVE }) { run { id } } }`,
        )
      ).errors[0].extensions.code,
    ).toBe('FORBIDDEN');
    expect((await resume(partner, run, 'WITHDRAW')).refusals).toEqual(['NOT_ALLOWED action']);
    expect(await read(reviewer, run, 'state pause { actions value }')).toEqual({
      state: { message, topic: 'refund' },
      pause: { actions: ['APPROVE', 'DECLINE'], value: { question: expect.any(String), message } },
    });
    const done = await resume(reviewer, run, 'DECLINE', { comment: 'Out of time' });
    expect(done).toMatchObject({ status: 'COMPLETED', state: { outcome: 'declined' } });

    const client = socketClient(reviewer);
    const steps = [];
    const query = `subscription { transitions(workflow: "customer-messages", after: "${latestCursor}") { kind node runId } }`;
    for await (const { data } of client.iterate({ query })) {
      const { kind, node, runId } = data.transitions;
      if (runId === run.id) steps.push([kind, node ?? []].flat().join(' '));
      else
        expect(await read(admin, { id: runId }, 'workflow')).toEqual({
          workflow: 'customer-messages',
        });
      if (kind === 'RUN_COMPLETED' && runId === run.id) break;
    }
    await client.dispose();
    expect(steps).toEqual([
      'RUN_STARTED',
      'NODE_STARTED sort',
      'NODE_FINISHED sort',
      'NODE_STARTED escalate',
      'PAUSED escalate',
      'RESUMED escalate',
      'NODE_FINISHED escalate',
      'RUN_COMPLETED',
    ]);
    const [{ transitions: staffs }, { transitions: partners }] = await Promise.all(
      [reviewer, partner].map((api) => read(api, run, 'transitions { privateChanges value }')),
    );
    expect([staffs[0].privateChanges, staffs[4].value.message]).toEqual([{ message }, message]);
    expect(JSON.stringify(partners)).not.toContain('Quimby');
    expect(`${await everythingStored(server.services.db)}${server.logLines}`).not.toContain(
      'Quimby',
    );
  });

  test('is listed with its picture, its traffic and its runs', async () => {
    const { workflows, runs } = await partner.query(`{
      workflows { name inputSchema graph { nodes { label } } traffic { started edges { from to } visits { node count } } }
      runs(workflow: "customer-messages", status: [WAITING]) { totalCount }
    }`);
    expect(workflows).toMatchObject([
      { name: 'customer-messages', inputSchema: { required: ['message'] } },
    ]);
    const [{ graph, traffic }] = workflows;
    expect(graph.nodes.map(({ label }) => label)).toEqual([
      'Start',
      'Sort',
      'Escalate',
      'Approve',
      'End',
    ]);
    expect(traffic).toMatchObject({
      started: 5,
      visits: expect.arrayContaining([
        { node: 'sort', count: 5 },
        { node: 'escalate', count: 4 },
      ]),
      edges: expect.arrayContaining([{ from: 'sort', to: 'escalate' }]),
    });
    expect(runs.totalCount).toBe(3);
  });
});

describe('runStart', () => {
  test.each([
    ['nothing', {}, {}, 'NOT_FOUND workflow'],
    ['underwriting', {}, {}, 'NOT_FOUND workflow'],
    ['customer-messages', null, {}, 'REQUIRED input message'],
    ['customer-messages', { message: 7 }, {}, 'INVALID input message'],
    ['customer-messages', { message: 'a', outcome: 'approved' }, {}, 'UNKNOWN_FIELD input outcome'],
    ['customer-messages', { message: 'a\0' }, {}, 'INVALID input'],
    ['loop', { cuont: 1 }, {}, 'UNKNOWN_FIELD input cuont'],
    ['loop', 'text', {}, 'INVALID input'],
    ['loop', { items: { lc: 1, type: 'constructor' } }, {}, 'INVALID input'],
    ['loop', { items: 'x'.repeat(200_001) }, {}, 'INVALID input'],
    ['loop', {}, { applicationId: 'app_1' }, 'NOT_FOUND applicationId'],
    ['loop', {}, { idempotencyKey: ' ' }, 'REQUIRED idempotencyKey'],
    ['on-a-case', {}, {}, 'REQUIRED applicationId'],
  ])('refuses bad request %#, to %s', async (workflow, input, rest, refusal) => {
    expect(await start(admin, workflow, input, rest)).toEqual({ refusals: [refusal] });
  });

  test("hides from a partner the workflows that are staff's", async () => {
    expect((await start(partner, 'loop', { count: 1 })).refusals).toEqual(['NOT_FOUND workflow']);
  });

  test('starts one run for one idempotency key, however many ask at once', async () => {
    const rest = { idempotencyKey: 'message-1' };
    const runs = await Promise.all(Array.from({ length: 6 }, () => send('Hello', rest)));
    expect(new Set(runs.map(({ id, status }) => `${id} ${status}`))).toEqual(
      new Set([`${runs[0].id} COMPLETED`]),
    );
    expect((await send('Goodbye', rest)).refusals).toEqual(['CONFLICT idempotencyKey']);
    const others = await start(admin, 'customer-messages', { message: 'Hello' }, rest);
    expect(others.id).not.toBe(runs[0].id);
  });
});

describe('a graph', () => {
  test('whose two branches pause at once asks for each in turn, and joins', async () => {
    const first = await start(admin, 'two-pauses');
    const second = await resume(reviewer, first, 'APPROVE');
    const done = await resume(reviewer, second, 'DECLINE');
    expect([first, second].map(({ pause }) => pause.value)).toEqual(['left', 'right']);
    expect(done.state.trail).toEqual(['left APPROVE', 'right DECLINE', 'join']);
  });

  test('with Sends gives each its own answer, and does not repeat one that finished', async () => {
    const items = [{ name: 'a', asks: true }, { name: 'b' }, { name: 'c', asks: true }];
    let run = await start(admin, 'fan-out', { items });
    while (run.pause)
      run = await resume(reviewer, run, run.pause.value === 'a' ? 'APPROVE' : 'DECLINE');
    expect(run.state.trail).toEqual(['a APPROVE', 'b', 'c DECLINE', 'sum']);
    expect(effects.get(run.id)).toEqual(['b']);
    const { transitions } = await read(admin, run, 'transitions { kind actor { name } }');
    expect(transitions.filter((it) => it.kind === 'NODE_FINISHED' && it.actor)).toHaveLength(2);
  });

  test('does not repeat a branch because the one beside it failed', async () => {
    const run = await start(admin, 'one-fails');
    expect(run.state.trail.toSorted()).toEqual(['flaky', 'paid']);
    expect(effects.get(run.id).filter((it) => it === 'paid')).toHaveLength(1);
  });

  test('loops through a pause, with the actions that it names', async () => {
    const first = await start(admin, 'rewrite');
    expect(first.pause.actions).toEqual(['EDIT', 'REGENERATE']);
    const second = await resume(reviewer, first, 'REGENERATE');
    const refusalOf = async (...answer) => (await resume(reviewer, ...answer)).refusals.join();
    expect(await refusalOf(first, 'REGENERATE')).toBe('CONFLICT pauseId');
    expect(await refusalOf(second, 'APPROVE')).toBe('NOT_ALLOWED action');
    expect(await refusalOf(second, 'EDIT')).toBe('REQUIRED value');
    expect(await refusalOf(second, 'EDIT', { value: 'B', reasonCodes: ['X'] })).toBe(
      'INVALID reasonCodes',
    );
    const done = await resume(reviewer, second, 'EDIT', { value: 'B' });
    expect(done).toMatchObject({ status: 'COMPLETED', state: { trail: ['write', 'write', 'B'] } });
  });

  test('may loop for longer than a segment, and no longer than its limit', async () => {
    const long = await start(admin, 'pure-loop', { count: 210 });
    expect(long).toMatchObject({ status: 'COMPLETED', state: { count: 0 } });
    const { auditEvents } = await admin.query(
      `{ auditEvents(runId: "${long.id}", first: 1000) { nodes { type } } }`,
    );
    expect(auditEvents.nodes).toHaveLength(2 * 210 + 2);
    expect((await start(admin, 'loop', { count: 5 })).status).toBe('COMPLETED');
    expect(await start(admin, 'loop', { count: -1 })).toMatchObject({
      status: 'FAILED',
      state: { count: -6 },
      failure: { message: 'The run has taken 5 steps, which is its limit' },
    });
  });

  test('with a responseSchema gets only a value that fits it', async () => {
    const first = await start(admin, 'form');
    expect(first.pause.valueSchema).toMatchObject({ required: ['limit'] });
    const supply = (run, limit) =>
      resume(reviewer, run, 'SUPPLY_INFORMATION', { value: { limit } });
    expect((await supply(first, 0)).refusals).toEqual(['INVALID value limit']);
    const again = await supply(first, 13);
    expect(again).toMatchObject({ status: 'WAITING', failure: null });
    expect(await supply(again, 12)).toMatchObject({ status: 'COMPLETED', state: { count: 12 } });
  });

  test('runs a graph inside a node as one step', async () => {
    expect(await start(admin, 'nested')).toMatchObject({
      status: 'COMPLETED',
      state: { count: 2 },
    });
  });
});

test('runs on an application are hidden from its partner, decide nothing, and are erased with it', async () => {
  const application = await submitted(partner, approvedCase());
  const on = { applicationId: application.id };
  const ended = await resume(reviewer, await start(reviewer, 'on-a-case', {}, on), 'APPROVE');
  const open = await start(reviewer, 'on-a-case', {}, { ...on, idempotencyKey: 'open' });
  expect(open.state.items).toMatchObject({
    product: 'fintech',
    outcome: 'APPROVED',
    fields: { creditScore: expect.anything() },
  });
  expect(open.state.items.fields).not.toHaveProperty('applicantId');

  const seen = 'decisions { outcome } runs { workflow status transitions { stage { name } } }';
  expect(await read(partner, open, 'id')).toBeNull();
  expect((await read(partner, application, seen)).runs).toHaveLength(1);
  expect(await read(admin, application, seen)).toMatchObject({
    decisions: [{ outcome: 'APPROVED' }],
    runs: { length: 3 },
  });
  const { caseFileCreate } = await admin.query(
    `mutation { caseFileCreate(applicationId: "${application.id}") { userErrors { message } } }`,
  );
  expect(caseFileCreate.userErrors).toEqual([]);

  await admin.query(
    `mutation { applicationErase(id: "${application.id}") { userErrors { message } } }`,
  );
  const after = await Promise.all([ended, open].map((run) => read(admin, run, 'status state')));
  expect(after).toEqual([
    { status: 'COMPLETED', state: null },
    { status: 'CANCELLED', state: null },
  ]);
  expect(
    (await start(reviewer, 'on-a-case', {}, { ...on, idempotencyKey: 'open' })).refusals,
  ).toEqual(['CONFLICT applicationId']);
});
