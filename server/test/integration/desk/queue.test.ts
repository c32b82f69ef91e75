import { afterAll, expect, test } from 'vitest';
import { borderlineCase, heldCase, highValueCase } from '../../support/cases.ts';
import { startTestServer } from '../../support/server.ts';
import { socketClient } from '../../support/sockets.ts';
import { answer, person, publishFintech, read, refusalOf, submitted } from './support.ts';

const server = await startTestServer();
afterAll(() => server.stop());
const { admin } = server;
const first = await person(server, 'REVIEWER', 'First');
const second = await person(server, 'REVIEWER', 'Second');

async function queue(args = 'first: 50') {
  const { queue } = await admin.query(
    `{ queue(${args}) { totalCount pageInfo { endCursor } nodes { run { id } } } }`,
  );
  return { ...queue, ids: queue.nodes.map(({ run }) => run.id) };
}
async function call(api, mutation, args) {
  const { it } = await api.query(
    `mutation { it: ${mutation}(${args}) { case { run { id } claimedBy { name } } userErrors { code } } }`,
  );
  return it.userErrors[0]?.code ?? it.case;
}
const on = (run) => `runId: "${run.id}"`;

test("the queue is in the order of the policies' deadlines, and its filters narrow it", async () => {
  const runs = [];
  for (const input of [highValueCase(), heldCase(), borderlineCase(), borderlineCase()]) {
    runs.push((await submitted(admin, input)).run);
  }
  const [twoDays, oneDay, fourHours, asked] = runs;
  await answer(first, asked, 'REQUEST_INFORMATION', { message: 'A payslip' });
  const head = await queue('first: 2');
  expect([head.totalCount, head.ids]).toEqual([3, [fourHours.id, oneDay.id]]);
  expect((await queue(`after: "${head.pageInfo.endCursor}"`)).ids).toEqual([twoDays.id]);
  expect((await queue('held: true')).ids).toEqual([oneDay.id]);
  expect((await queue('held: false, product: "fintech"')).ids).toEqual([fourHours.id]);
  expect((await queue('waitingFor: INFORMATION')).ids).toEqual([asked.id]);
  const { pause, case: desk } = await read(admin, fourHours, 'pause { since } case { dueAt }');
  expect(Date.parse(desk.dueAt) - Date.parse(pause.since)).toBe(4 * 3600_000);

  await answer(first, twoDays, 'APPROVE');
  expect((await queue('waitingFor: SECOND_APPROVAL')).ids).toEqual([twoDays.id]);
  expect(await call(first, 'caseClaimNext', 'product: "wealth-loan"')).toBeNull();
  expect(
    await call(second, 'caseClaimNext', `skip: ["${fourHours.id}"], held: false`),
  ).toMatchObject({ run: { id: twoDays.id } });
  expect((await queue(`claimedBy: "${second.id}"`)).ids).toEqual([twoDays.id]);
  await answer(first, fourHours, 'DECLINE');
  await admin.query(`mutation { runCancel(id: "${oneDay.id}") { userErrors { code } } }`);
  expect((await queue('claimed: false')).ids).toEqual([]);
});

test('a claim keeps others off until it is released or reassigned, and outlasts a correction', async () => {
  let { run } = await submitted(admin, borderlineCase());
  expect(await call(first, 'caseClaim', on(run))).toMatchObject({ claimedBy: { name: 'First' } });
  const before = await read(admin, run, 'case { dueAt claimedBy { name } }');
  run = await answer(first, run, 'CORRECT', { fields: { age: 30 }, comment: 'From the passport' });
  expect(await read(admin, run, 'case { dueAt claimedBy { name } }')).toEqual(before);

  expect(await call(second, 'caseClaim', on(run))).toBe('CONFLICT');
  expect(await read(second, run, 'pause { actions }')).toEqual({
    pause: { actions: ['WITHDRAW'] },
  });
  expect(await refusalOf(second, run, 'APPROVE')).toEqual(['CONFLICT']);
  expect(await call(second, 'caseRelease', on(run))).toBe('NOT_ALLOWED');
  const auditor = await person(server, 'AUDITOR');
  expect(await call(first, 'caseReassign', `${on(run)}, to: "${auditor.id}"`)).toBe('NOT_FOUND');
  expect(await call(admin, 'caseReassign', `${on(run)}, to: "${second.id}"`)).toMatchObject({
    claimedBy: { name: 'Second' },
  });
  expect(await call(second, 'caseRelease', on(run))).toMatchObject({ claimedBy: null });
  await answer(first, run, 'APPROVE');
  expect(await call(first, 'caseClaim', on(run))).toBe('NOT_FOUND');
});

test('reviewers who ask for the next case together each get another', async () => {
  await publishFintech(server, 'busy', 'dueIn: 1 hour');
  await Promise.all(
    Array.from({ length: 12 }, () => admin.submit(borderlineCase({}, { product: 'busy' }))),
  );
  const taken = await Promise.all(
    Array.from({ length: 14 }, (_, n) =>
      call(n % 2 ? first : second, 'caseClaimNext', 'product: "busy"'),
    ),
  );
  const ids = taken.flatMap((found) => found?.run.id ?? []);
  expect([ids.length, new Set(ids).size]).toEqual([12, 12]);
});

test('a claim lapses by itself, which the audit feed announces', async () => {
  await publishFintech(server, 'brief', 'claimFor: 1 second');
  const { run } = await submitted(admin, borderlineCase({}, { product: 'brief' }));
  const { latestCursor } = await admin.query('{ latestCursor }');
  await call(first, 'caseClaim', on(run));
  const query = `subscription { auditFeed(after: "${latestCursor}", types: "case.claim_lapsed") { application { run { id } } } }`;
  const { value } = await socketClient(admin).iterate({ query }).next();
  expect(value.data.auditFeed.application.run.id).toBe(run.id);
  expect((await answer(second, run, 'APPROVE')).status).toBe('COMPLETED');
});
