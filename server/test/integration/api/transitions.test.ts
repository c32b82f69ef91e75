import { expect, onTestFinished, test } from 'vitest';
import { approvedCase, borderlineCase, declinedCase, heldCase } from '../../support/cases.ts';
import { startTestServer } from '../../support/server.ts';
import { feedQuery, watch } from '../../support/sockets.ts';

const through = (...nodes) =>
  nodes.flatMap((node) => [`NODE_STARTED ${node}`, `NODE_FINISHED ${node}`]);
const steps = (transitions) => transitions.map(({ kind, node }) => `${kind} ${node ?? ''}`.trim());
const SCORED = ['RUN_STARTED', ...through('screening', 'compliance', 'scoring')];
const PAUSED = [...SCORED, ...through('explain-case'), 'NODE_STARTED review', 'PAUSED review'];
const APPROVED = [...SCORED, ...through('approve'), 'RUN_COMPLETED'];
const DECLINED = [...SCORED, ...through('decline'), 'RUN_COMPLETED'];
const REVIEWED = [
  ...PAUSED,
  'RESUMED review',
  'NODE_FINISHED review',
  ...through('approve'),
  'RUN_COMPLETED',
];

async function start(env) {
  const server = await startTestServer({ env });
  onTestFinished(() => server.stop());
  return server;
}

test('a subscriber sees a paused run once and in order, across a restart', async () => {
  const first = await start();
  const { run } = (await first.admin.submit(borderlineCase({}, { waitSeconds: 0 }))).application;
  const before = watch(first.admin, { runId: run.id });
  await before.until(({ kind }) => kind === 'PAUSED');
  await first.stop();
  expect(await before.ended).toMatchObject({ code: 1001 });

  const { admin } = await start(first.restartEnv);
  const waiting = (await admin.query(`{ run(id: "${run.id}") { id pause { id } } }`)).run;
  expect((await admin.resume(waiting, 'APPROVE')).run.status).toBe('COMPLETED');
  const after = watch(admin, { runId: run.id, after: before.seen.at(-1).cursor });
  await after.until(({ kind }) => kind === 'RUN_COMPLETED');
  expect(steps([...before.seen, ...after.seen])).toEqual(REVIEWED);
});

test('the feed of all runs is whole and in order while 32 callers submit, across a restart', async () => {
  const first = await start();
  const { admin } = first;
  const { latestCursor } = await admin.query('{ latestCursor }');
  const before = watch(admin, { after: latestCursor });
  const kinds = [
    [approvedCase, APPROVED],
    [declinedCase, DECLINED],
    [borderlineCase, PAUSED],
  ];
  const expected = new Map();
  async function submitUntilAnswered(caller, n) {
    const [makeCase, path] = kinds[(caller + n) % 3];
    const input = makeCase({}, { idempotencyKey: `${caller}-${n}` });
    const submit = () => admin.submit(input).catch(() => null);
    await expect
      .poll(async () => {
        const run = (await submit())?.application.run;
        return run && expected.set(run.id, path);
      })
      .toBeTruthy();
  }
  const callers = Array.from({ length: 32 }, async (_, caller) => {
    for (let n = 0; n < 10; n += 1) await submitUntilAnswered(caller, n);
  });

  await expect.poll(() => before.seen.length, { interval: 5 }).toBeGreaterThan(300);
  await first.stop();
  await before.ended;
  expect(expected.size).toBeLessThan(320);
  await start(first.restartEnv);
  const after = watch(admin, { after: before.seen.at(-1).cursor });
  await Promise.all(callers);

  expect(expected.size).toBe(320);
  const total = [...expected.values()].flat().length;
  await expect.poll(() => before.seen.length + after.seen.length).toBeGreaterThanOrEqual(total);
  const seen = [...before.seen, ...after.seen];
  const cursors = seen.map(({ cursor }) => Number(cursor));
  expect(cursors).toEqual([...new Set(cursors)].sort((a, b) => a - b));
  const byRun = [...Map.groupBy(seen, ({ runId }) => runId)].map(([id, all]) => [id, steps(all)]);
  expect(new Map(byRun)).toEqual(expected);
});

test('with no cursor the feed starts from now, and filters narrow it', async () => {
  const { admin } = await start();
  const earlier = (await admin.submit(approvedCase())).application.run.id;
  const selection = 'kind run { id status application { product { key } } }';
  const feed = watch(admin, { product: 'fintech', kinds: ['RUN_COMPLETED', 'PAUSED'] }, selection);
  await expect
    .poll(async () => {
      await admin.submit(heldCase());
      await admin.submit(approvedCase());
      return feed.seen.length;
    })
    .toBeGreaterThan(1);
  for (const { kind, run } of feed.seen) {
    expect(run.id).not.toBe(earlier);
    expect([kind, run.status, run.application.product.key]).toEqual([
      'RUN_COMPLETED',
      'COMPLETED',
      'fintech',
    ]);
  }
});

test('server-sent events carry the same transitions, and resume by cursor', async () => {
  const server = await start();
  const { run } = (await server.admin.submit(approvedCase())).application;
  async function read(after, count) {
    const response = await fetch(`${server.url}/graphql`, {
      method: 'POST',
      headers: {
        authorization: `Bearer ${server.adminKey}`,
        accept: 'text/event-stream',
        'content-type': 'application/json',
      },
      body: JSON.stringify({ query: feedQuery(), variables: { runId: run.id, after } }),
    });
    let text = '';
    for await (const chunk of response.body.pipeThrough(new TextDecoderStream())) {
      text += chunk;
      const events = [...text.matchAll(/^data: (.+)\n/gm)];
      if (events.length >= count)
        return events.slice(0, count).map(([, json]) => JSON.parse(json).data.transitions);
    }
    throw new Error(`The stream ended early: ${text}`);
  }
  const head = await read(null, 3);
  expect(steps([...head, ...(await read(head[2].cursor, 7))])).toEqual(APPROVED);
});

test('a bad subscription gets an error, and the socket stays open for others', async () => {
  const { admin } = await start();
  const feed = watch(admin, { after: '0' });
  const errorOf = (query) =>
    feed.client
      .iterate({ query })
      .next()
      .then(
        ({ value }) => value.errors[0].message,
        (errors) => errors[0].message,
      );
  expect(await errorOf('subscription {')).toMatch(/Syntax Error/);
  expect(await errorOf('subscription { transitions { nope } }')).toMatch(/Cannot query field/);
  expect(await errorOf('subscription { transitions(after: "x") { at } }')).toMatch(/not a cursor/);
  expect(await errorOf('subscription { transitions(after: "9999") { at } }')).toMatch(
    /beyond the end/,
  );
  await admin.submit(approvedCase());
  await feed.until(({ kind }) => kind === 'RUN_COMPLETED');
});
