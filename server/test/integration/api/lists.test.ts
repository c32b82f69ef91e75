import { afterAll, expect, test } from 'vitest';
import { approvedCase, borderlineCase, declinedCase, heldCase } from '../../support/cases.ts';
import { startTestServer } from '../../support/server.ts';
import { contest } from '../desk/support.ts';
import { start } from '../workflows/support.ts';

const queries = [];
const server = await startTestServer({ onQuery: (text) => queries.push(text) });
const { admin } = server;
afterAll(() => server.stop());

const CASES = [approvedCase, declinedCase, borderlineCase, heldCase];
const made = [];
for (let n = 0; n < 24; n += 1) {
  made.push((await admin.submit(CASES[n % 4]({}, { externalId: `e${n}` }))).application);
}
const newestFirst = made.map(({ id }) => id).reverse();

async function page(args, list = 'applications') {
  const data = await admin.query(`{ ${list}(${args}) {
    totalCount edges { node { id } } pageInfo { hasNextPage hasPreviousPage startCursor endCursor }
  } }`);
  const { edges, pageInfo, totalCount } = data[list];
  return { ids: edges.map(({ node }) => node.id), totalCount, ...pageInfo };
}

test('pages cover the list once, newest first, in both directions', async () => {
  const forward = [await page('first: 10')];
  while (forward.at(-1).hasNextPage)
    forward.push(await page(`first: 10, after: "${forward.at(-1).endCursor}"`));
  expect(forward.flatMap(({ ids }) => ids)).toEqual(newestFirst);
  const back = [await page('last: 12')];
  while (back[0].hasPreviousPage)
    back.unshift(await page(`last: 12, before: "${back[0].startCursor}"`));
  expect(back.map(({ ids }) => ids)).toEqual([newestFirst.slice(0, 12), newestFirst.slice(12)]);
});

test.each([
  ['product: "banking"', 6],
  ['product: "nope"', 0],
  ['status: WAITING', 12],
  ['status: [WAITING, FAILED], product: "banking"', 6],
  ['status: WAITING, externalId: "e0"', 0],
  ['status: WAITING, createdBefore: "2000-01-01"', 0],
  ['status: [WAITING, COMPLETED], product: "fintech"', 18],
  ['outcome: DECLINED', 6],
  ['externalId: "e7"', 1],
  [`externalId: "e7' or '1'='1"`, 0],
  ['externalId: "\\u0000"', 0],
  ['createdFrom: "2000-01-01"', 24],
  ['createdBefore: "2000-01-01T00:00:00+02:00"', 0],
])('%s selects %i applications and runs', async (args, count) => {
  for (const list of ['applications', 'runs']) {
    const { ids, totalCount } = await page(args, list);
    expect([ids.length, totalCount]).toEqual([count, count]);
  }
});

test.each(['applications', 'runs'])('a count of %s stops where it is told to', async (list) => {
  const counts = 'none: totalCount(upTo: 0) some: totalCount(upTo: 7) all: totalCount(upTo: 99)';
  const data = await admin.query(`{ ${list} { ${counts} } }`);
  expect(data[list]).toEqual({ none: 0, some: 7, all: newestFirst.length });
});

test('a time splits the list with nothing lost or counted twice', async () => {
  const { createdAt } = (await admin.query(`{ application(id: "${made[10].id}") { createdAt } }`))
    .application;
  expect((await page(`createdFrom: "${createdAt}"`)).ids).toEqual(newestFirst.slice(0, 14));
  expect((await page(`createdBefore: "${createdAt}"`)).ids).toEqual(newestFirst.slice(14));
});

test.each([
  ['applications(first: -1)', /`first` must be from 0 to 1000/],
  ['runs(last: 1001)', /`last` must be from 0 to 1000/],
  ['runs(first: 1, last: 1)', /not both/],
  ['applications(after: "nonsense")', /`after` is not a cursor/],
  ['auditEvents(before: "-3")', /`before` is not a cursor/],
  ['runs(createdFrom: "2030-02-30")', /A DateTime looks like/],
])('%s names its fault', async (field, message) => {
  expect((await admin.send(`{ ${field} { edges { cursor } } }`)).errors[0].message).toMatch(
    message,
  );
});

test('a page of 24 takes as many queries as a page of 4', async () => {
  const READS =
    /from "(applications|runs|products|principals|data_keys|audit_log|policy_versions)"/;
  async function queriesFor(first) {
    queries.length = 0;
    await admin.query(`{ applications(first: ${first}) { nodes {
      fields product { name } submittedBy { name } decision { decidedBy { name } reasons { code } }
      assessment { policyVersion { hash } stages { rules { outcome } } }
      run { graph { revision } application { id } transitions { actor { name } comment } }
    } } }`);
    return queries.filter((text) => READS.test(text)).length;
  }
  // Caches that are still empty and the background's polls can only add to a count.
  async function fewestFor(first) {
    const counts = [];
    while (counts.length < 10) counts.push(await queriesFor(first));
    return Math.min(...counts);
  }
  const few = await fewestFor(4);
  expect(few).toBeGreaterThan(3);
  expect(await fewestFor(24)).toBe(few);
});

test('node finds each kind of object, and gives null for an unknown id', async () => {
  const { run, auditEvents, viewer } = await admin.query(`{
    viewer { id } auditEvents(first: 1) { nodes { id } }
    run(id: "${made[0].run.id}") { id application { id product { id } } policyVersion { id } }
  }`);
  const objects = {
    WorkflowRun: run,
    Application: run.application,
    Product: run.application.product,
    PolicyVersion: run.policyVersion,
    AuditEvent: auditEvents.nodes[0],
    Principal: viewer,
  };
  const find = async (id) =>
    (await admin.query('query ($id: ID!) { node(id: $id) { __typename id } }', { id })).node;
  for (const [type, { id }] of Object.entries(objects)) {
    expect(await find(id)).toEqual({ __typename: type, id });
  }
  for (const id of ['', 'run_1', '\0', run.id.replace('run', 'app'), made[2].run.pause.id]) {
    expect(await find(id)).toBeNull();
  }
});

test("a run's audit events hold its state changes, what each rule saw, and why it branched", async () => {
  const { auditEvents, run } = await admin.query(`{
    auditEvents(runId: "${made[1].run.id}") { nodes { type node sequence details data } }
    run(id: "${made[1].run.id}") {
      graph { revision edges { from to conditional } }
      application { assessment { stages { rules { outcome reason { code }
        checks { subject { number } operator threshold { label number } } } } } }
    }
  }`);
  const events = auditEvents.nodes;
  expect(events.map(({ sequence }) => sequence)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]);
  expect(
    events.find(({ type, node }) => type === 'node.finished' && node === 'scoring'),
  ).toMatchObject({
    details: {
      next: ['decline'],
      reason: 'The policy declines: LOW_RISK_SCORE.',
      changes: { assessment: { score: '379' } },
    },
    data: { run: { revision: run.graph.revision } },
  });
  expect(run.graph.edges).toContainEqual({ from: 'scoring', to: 'decline', conditional: true });
  expect(run.application.assessment.stages[2].rules[0]).toEqual({
    outcome: 'FIRED',
    reason: { code: 'LOW_RISK_SCORE' },
    checks: [
      {
        subject: { number: '379' },
        operator: '<',
        threshold: { label: 'Decline cut-off', number: '550' },
      },
    ],
  });
});

test('a query that is too deep, too costly or too long is refused with the reason', async () => {
  const deep = `{ runs { nodes { ${'application { run { '.repeat(8)} id ${'} } '.repeat(8)} } } }`;
  expect((await admin.send(deep)).errors[0].message).toMatch(/depth is 19, above the limit of 15/);
  const costly = `{ runs(first: 1000) { nodes { ${'transitions { run { '.repeat(6)} id ${'} } '.repeat(6)} } } }`;
  expect((await admin.send(costly)).errors[0].message).toMatch(/cost is \d+, above the limit/);
  expect((await admin.send(`{ ${'__typename '.repeat(30_000)} }`)).errors[0].message).toMatch(
    /tokens/,
  );
  expect((await admin.send('{ __typename }', { big: 'x'.repeat(1_100_000) })).status).toBe(413);
});

test('an application counts as waiting by its contest, and not by a memo about it', async () => {
  await contest(admin, made[1]);
  const memo = await start(admin, 'drafting', { kind: 'memo' }, { applicationId: made[0].id });
  expect(memo.status).toBe('WAITING');
  const { ids, totalCount } = await page('status: WAITING');
  expect([ids.length, totalCount]).toEqual([13, 13]);
});
