import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { compilePolicy } from '../../../src/policy/index.ts';
import { loadShippedProducts } from '../../../src/products/shipped.ts';
import { lendgraph, scratchFolder } from '../../support/process.ts';
import { startTestServer } from '../../support/server.ts';
import { answer, person, read, submitted } from '../desk/support.ts';
import { act, approve, create, policyText, publish } from './support.ts';

const server = await startTestServer();
const second = await startTestServer({ env: { ...server.env, POLICY_SECOND_APPROVAL: 'false' } });
afterAll(() => Promise.all([server.stop(), second.stop()]));
const { admin } = server;
const officer = await person(server, 'COMPLIANCE', 'Officer');

async function release(product, ...rest) {
  const draft = await create(admin, product, policyText(product, ...rest));
  await approve(officer, draft);
  return (await publish(admin, draft)).publishedAs;
}
const outcomeOf = async (api, product, amount) =>
  (await submitted(api, { product, fields: { amount } })).decision?.outcome;
const lastPublished = async () =>
  (await admin.query('{ auditEvents(last: 1, types: "policy.published") { nodes { details } } }'))
    .auditEvents.nodes[0].details;

test('a new product goes live on every server, once someone other than its authors approves', async () => {
  const draft = await create(admin, 'car', policyText('car', 100));
  expect(await publish(admin, draft)).toMatch(/^NOT_ALLOWED: A second person/);
  for (const same of [admin, await server.as('COMPLIANCE')]) {
    expect(await approve(same, draft)).toMatch(/^NOT_ALLOWED: You wrote/);
  }
  expect(await approve(officer, draft)).toMatchObject({
    approvedBy: { name: 'Officer' },
    needsApproval: false,
  });
  expect(await publish(admin, draft)).toMatchObject({
    status: 'PUBLISHED',
    publishedAs: { number: 1 },
  });
  expect(await lastPublished()).toMatchObject({
    secondApproval: 'given',
    approvedBy: officer.id.slice(4),
  });
  expect(await outcomeOf(second.admin, 'car', 101)).toBe('DECLINED');
  await release('car', 200);
  expect(await outcomeOf(second.admin, 'car', 101)).toBe('APPROVED');
  expect(await publish(admin, draft)).toMatch(/^CONFLICT/);
});

test('an approval is for one text, against one live version', async () => {
  await release('boat', 100);
  const first = await create(admin, 'boat', policyText('boat', 200));
  await approve(officer, first);
  const update = (api, { id, hash }, limit) =>
    act(api, 'policyDraftUpdate', { id, hash, source: policyText('boat', limit) });
  const changed = await update(admin, first, 900);
  expect(changed).toMatchObject({ approvedBy: null, needsApproval: true });
  for (const stale of [
    approve(officer, first),
    update(officer, first, 300),
    publish(admin, first),
  ]) {
    expect(await stale).toMatch(/^CONFLICT: Someone has changed/);
  }
  await approve(officer, changed);
  await release('boat', 150);
  expect(await publish(admin, changed)).toMatch(/^NOT_ALLOWED: Another version has gone live/);
  expect(await approve(officer, await update(officer, changed, 901))).toMatch(/^NOT_ALLOWED/);
});

test('a draft replaces a version that it did not begin from only when its publisher says so', async () => {
  const first = await release('bike', 100);
  const draft = await create(admin, 'bike', policyText('bike', 100, 'refer'));
  const standing = async () =>
    (await admin.query(`{ policyDraft(id: "${draft.id}") { basedOn { number } overtakenBy } }`))
      .policyDraft;
  const replacing = (replaces) =>
    act(second.admin, 'policyDraftPublish', { id: draft.id, hash: draft.hash, replaces });
  await release('bike', 200);
  expect(await standing()).toEqual({ basedOn: { number: 1 }, overtakenBy: 2 });
  expect(await publish(second.admin, draft)).toMatch(/^CONFLICT: Version 2 is live/);
  await admin.query(`mutation { policyRollBack(to: "${first.id}") { __typename } }`);
  expect((await standing()).overtakenBy).toBe(null);
  await release('bike', 300);
  expect(await replacing(2)).toMatch(/^CONFLICT: Version 4 is live/);
  expect((await replacing(4)).publishedAs.number).toBe(5);
});

test('with second approval turned off one person publishes, and the log says so', async () => {
  const draft = await create(second.admin, 'solo', policyText('solo', 100));
  expect((await publish(second.admin, draft)).status).toBe('PUBLISHED');
  expect(await lastPublished()).toMatchObject({ secondApproval: 'turned off', approvedBy: null });
});

test.each([
  [
    policyText('bad', 5),
    /INVALID: Line 13, column 1: The example "A small loan" fails. Expected APPROVE, but got DECLINE/,
  ],
  [policyText('bad', 100).replace('> limit', '> limt'), /INVALID: Line 11, column 30: .*limit/],
  [policyText('other', 100), /INVALID: Line 1, column 1: The product must stay bad/],
])('an unsound draft is kept, but neither approved nor published (%#)', async (source, refusal) => {
  const draft = await create(admin, 'bad', source);
  expect(await approve(officer, draft)).toMatch(refusal);
  expect(await publish(second.admin, draft)).toMatch(refusal);
  expect((await act(admin, 'policyDraftDiscard', { id: draft.id })).status).toBe('DISCARDED');
});

test('a waiting run ends on its own version through a publish and a roll-back', async () => {
  const first = await release('van', 100, 'refer');
  const application = await submitted(admin, { product: 'van', fields: { amount: 500 } });
  await release('van', 100, 'decline');
  const run = await answer(admin, application.run, 'CORRECT', {
    fields: { amount: 600 },
    comment: 'Quote',
  });
  expect(run.application.assessment.recommendation).toBe('REVIEW');
  const rollBack = async () =>
    (
      await officer.query(
        `mutation { policyRollBack(to: "${first.id}") { policyVersion { number } userErrors { code } } }`,
      )
    ).policyRollBack;
  expect((await rollBack()).policyVersion).toEqual({ number: 3 });
  expect((await rollBack()).userErrors).toEqual([{ code: 'CONFLICT' }]);
  expect((await submitted(admin, { product: 'van', fields: { amount: 500 } })).run.status).toBe(
    'WAITING',
  );
  await answer(admin, run, 'APPROVE');
  expect(await read(admin, application, 'policyVersion { number }')).toEqual({
    policyVersion: { number: 1 },
  });
});

test("an upgrade replaces a shipped version, but never the lender's own", async () => {
  const ship = (limit) =>
    loadShippedProducts(server.services.db, [compilePolicy(policyText('kit', limit))]);
  const limitNow = async () =>
    /limit: (\d+)/.exec(
      (await admin.query('{ product(key: "kit") { policyVersion { source } } }')).product
        .policyVersion.source,
    )[1];
  for (const limit of [100, 200, 100]) await ship(limit);
  expect(await limitNow()).toBe('200');
  await release('kit', 300);
  await ship(400);
  expect(await limitNow()).toBe('300');
});

test('a shadow lists where it disagrees, once across two servers, and changes nothing', async () => {
  await release('bike', 100);
  await outcomeOf(admin, 'bike', 70);
  await admin.query('{ auditEvents(last: 1) { nodes { id } } }');
  const { id } = await create(admin, 'bike', policyText('bike', 50, 'refer'));
  await act(admin, 'shadowStart', { draftId: id });
  const outcomes = [];
  for (const amount of [20, 80, 500]) outcomes.push(await outcomeOf(second.admin, 'bike', amount));
  await outcomeOf(admin, 'car', 80);
  expect(outcomes).toEqual(['APPROVED', 'APPROVED', 'DECLINED']);
  const shadow = async () =>
    (
      await admin.query(`{ policyDraft(id: "${id}") { shadow { compared stoppedAt disagreements { totalCount nodes {
      application { fields } live { recommendation } candidate { recommendation reasons { text } } } } } } }`)
    ).policyDraft.shadow;
  const candidate = { recommendation: 'REVIEW', reasons: [{ text: 'The amount is too large' }] };
  await expect.poll(shadow).toEqual({
    compared: 3,
    stoppedAt: null,
    disagreements: {
      totalCount: 2,
      nodes: [
        {
          application: { fields: { amount: 500 } },
          live: { recommendation: 'DECLINE' },
          candidate,
        },
        { application: { fields: { amount: 80 } }, live: { recommendation: 'APPROVE' }, candidate },
      ],
    },
  });
  await act(admin, 'policyDraftDiscard', { id });
  expect((await shadow()).stoppedAt).not.toBeNull();
});

test('a text is checked, edited by its parameters and simulated without being stored', async () => {
  const source = policyText('idea', 100);
  const ask = async (selection, text) =>
    (await admin.query(`query ($source: String!) { it: ${selection} }`, { source: text })).it;
  const edited = await ask(
    'policyWithParameters(source: $source, changes: { name: "limit", value: "50" }) { source }',
    source,
  );
  expect(edited.source).toBe(policyText('idea', 50));
  expect(
    await ask(
      'policyCheck(source: $source) { faults { line } parameters { name value } examples { passed } graph { nodes { name } } }',
      edited.source,
    ),
  ).toMatchObject({
    faults: [],
    parameters: [{ name: 'limit', value: '50' }],
    examples: [{ passed: true }],
    graph: { nodes: expect.arrayContaining([{ name: 'size' }]) },
  });
  expect(
    await ask(
      'policySimulate(source: $source, fields: { amount: 50.01 }) { simulation { recommendation path } }',
      edited.source,
    ),
  ).toEqual({
    simulation: { recommendation: 'DECLINE', path: ['__start__', 'size', 'decline', '__end__'] },
  });
  for (const wild of [
    '['.repeat(90_000),
    'x'.repeat(900_000),
    policyText('idea', '9'.repeat(90_000)),
    '\0',
  ]) {
    expect(
      (await ask('policyCheck(source: $source) { faults { message } }', wild)).faults,
    ).not.toEqual([]);
  }
  const many = Array.from({ length: 4 }, (_, n) => `c${n}: policyCheck(source: "") { name }`);
  expect((await admin.send(`{ ${many} }`)).errors[0].extensions.code).toBe('QUERY_TOO_COMPLEX');
});

test('a policy is kept in a file with pull, test and push', async () => {
  await release('git', 100);
  const file = join(scratchFolder(), 'git.yaml');
  const env = { LENDGRAPH_URL: server.url, LENDGRAPH_API_KEY: server.adminKey };
  const run = (...args) => lendgraph(['policy', ...args], env).ended;
  const push = async (...args) => {
    const { code, stdout } = await run('push', file, '--json', ...args);
    return { code, ...JSON.parse(stdout) };
  };
  await run('pull', 'git', '--out', file);
  expect(readFileSync(file, 'utf8')).toBe(policyText('git', 100));
  writeFileSync(file, `\ufeff${policyText('git', 100).replaceAll('\n', '\r\n')}`, 'utf16le');
  expect(await push()).toMatchObject({ code: 0, status: 'LIVE', number: 1 });

  writeFileSync(file, policyText('git', 5));
  expect((await run('check', file)).code).toBe(0);
  expect(await run('test', file)).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('git.yaml:13:1: The example'),
  });
  expect(await push()).toMatchObject({ code: 1, error: expect.stringContaining('The example') });

  writeFileSync(file, policyText('git', 200));
  const waiting = await push('--publish');
  expect(waiting).toMatchObject({ code: 1, status: 'NEEDS_APPROVAL' });
  await approve(officer, { id: waiting.draft, hash: waiting.hash });
  expect(await push('--publish')).toMatchObject({ code: 0, status: 'PUBLISHED', number: 2 });
  expect((await run('pull', 'git', '--number', '1')).stdout).toBe(policyText('git', 100));
});
