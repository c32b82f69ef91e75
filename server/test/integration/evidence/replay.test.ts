import { afterAll, expect, test } from 'vitest';
import { systemCause } from '../../../src/audit/events.ts';
import { compilePolicy } from '../../../src/policy/index.ts';
import { publishPolicy } from '../../../src/products/publish.ts';
import { approvedCase, heldCase } from '../../support/cases.ts';
import { startTestServer } from '../../support/server.ts';
import { apiEnv, asOwner, auditJson, overturnDecline, uuidOf } from './support.ts';

const server = await startTestServer();
afterAll(() => server.stop());
const { db, catalog } = server.services;
const contested = await overturnDecline(server);
const { application: approved } = await server.admin.submit(approvedCase());
await server.admin.submit(heldCase());

async function replayOf({ id }, client = server.admin) {
  const query = `query ($id: ID!) { application(id: $id) { replay {
    matches fieldVersion inputs policyVersion { number } differences { path logged replayed }
  } } }`;
  return (await client.query(query, { id })).application.replay;
}

const replayAll = () =>
  Promise.all(
    [apiEnv(server), { DATABASE_URL: server.env.DATABASE_URL }].map((env) =>
      auditJson(['replay'], env),
    ),
  );

test('every past assessment replays on its pinned policy version, after the policy has changed', async () => {
  const { source } = await catalog.liveVersion(await catalog.productByKey('fintech'));
  const stricter = compilePolicy(source.replace('"!kycPassed"', '"kycPassed"'));
  await publishPolicy(db, stricter, 'LENDER', systemCause());
  const { application: later } = await server.admin.submit(approvedCase());
  expect(later.decision.outcome).toBe('DECLINED');

  const on = (number, fieldVersion, creditScore) => ({
    matches: true,
    policyVersion: { number },
    fieldVersion,
    inputs: { creditScore },
  });
  expect(await replayOf(approved)).toMatchObject([on(1, 1, '680')]);
  expect(await replayOf(later)).toMatchObject([on(2, 1, '680')]);
  expect(await replayOf(contested)).toMatchObject([
    on(1, 1, '400'),
    on(1, 1, '400'),
    on(1, 2, '620'),
  ]);
  const all = { code: 0, applications: 4, assessments: 6, mismatches: [] };
  expect(await replayAll()).toMatchObject([all, all]);
});

test('a partner sees no replay', async () => {
  const partner = await server.as('PARTNER');
  expect(await replayOf((await partner.submit(approvedCase())).application, partner)).toBeNull();
});

test('an assessment that the policy would not have given is named, with the value that differs', async () => {
  await asOwner(
    db,
    `update audit_events set body = replace(body, '"recommendation":"APPROVE"', '"recommendation":"REVIEW"')
     where application_id = '${uuidOf(approved)}'`,
  );
  const differences = [
    { path: 'assessment.recommendation', logged: 'REVIEW', replayed: 'APPROVE' },
  ];
  expect(await replayOf(approved)).toMatchObject([{ matches: false, differences }]);
  const one = { code: 1, mismatches: [{ applicationId: approved.id }] };
  expect(await replayAll()).toMatchObject([one, one]);
});

test('a policy whose text was edited is not replayed as if it were the pinned one', async () => {
  await asOwner(db, `update policy_versions set source = source || '#'`);
  const report = await auditJson(['replay', contested.id], {
    DATABASE_URL: server.env.DATABASE_URL,
  });
  expect(report).toMatchObject({ code: 1, applications: 1, mismatchCount: 3 });
  expect(report.mismatches[0].message).toContain('policyHash');
});
