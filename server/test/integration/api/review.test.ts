import { afterAll, expect, test } from 'vitest';
import { borderlineCase, heldCase, highValueCase } from '../../support/cases.ts';
import { startTestServer } from '../../support/server.ts';
import { signedIn } from '../../support/sign-in.ts';

const server = await startTestServer();
const { admin } = server;
afterAll(() => server.stop());

const waiting = async (input) => (await admin.submit(input)).application.run;

test('a reviewer approves, and the record says who and why', async () => {
  const run = await waiting(borderlineCase());
  const reviewer = await server.as('REVIEWER', 'Desk one');
  const answered = await reviewer.resume(run, 'APPROVE', { comment: 'Payslips seen' });
  expect(answered.run).toMatchObject({
    status: 'COMPLETED',
    application: { decision: { outcome: 'APPROVED' }, assessment: { recommendation: 'REVIEW' } },
  });
  const found = await admin.query(`{ run(id: "${run.id}") {
    application { decision { decidedBy { name } } } transitions { kind action comment actor { name } }
  } }`);
  expect(found.run.application.decision.decidedBy).toEqual([{ name: 'Desk one' }]);
  expect(found.run.transitions.filter(({ kind }) => kind === 'RESUMED')).toEqual([
    { kind: 'RESUMED', action: 'APPROVE', comment: 'Payslips seen', actor: { name: 'Desk one' } },
  ]);
});

test("a decline gives the reviewer's reasons, then the referral's", async () => {
  const run = await waiting(borderlineCase());
  const unknown = await admin.resume(run, 'DECLINE', { reasonCodes: ['NOPE'], comment: '\0' });
  expect(unknown.userErrors.map(({ field }) => field[0])).toEqual(['comment', 'reasonCodes']);
  const answered = await admin.resume(run, 'DECLINE', { reasonCodes: ['LOW_RISK_SCORE'] });
  expect(answered.run.application.decision).toEqual({
    outcome: 'DECLINED',
    reasons: [{ code: 'LOW_RISK_SCORE' }, { code: 'BORDERLINE_SCORE' }],
  });
  expect((await admin.resume(run, 'APPROVE')).userErrors).toMatchObject([{ code: 'CONFLICT' }]);
});

test('nobody approves a hold, and the partner is not told of it', async () => {
  const partner = await server.as('PARTNER');
  const { application } = await partner.submit(heldCase());
  expect(application).toMatchObject({
    assessment: null,
    run: { pause: { actions: ['WITHDRAW'] } },
  });
  const refusal = await admin.resume(application.run, 'APPROVE');
  expect(refusal.userErrors).toMatchObject([{ code: 'NOT_ALLOWED', field: ['action'] }]);
  const declined = await admin.resume(application.run, 'DECLINE');
  expect(declined.run.application.decision.reasons).toContainEqual({ code: 'SANCTIONS_HIT' });
  const told = await partner.query(
    `{ application(id: "${application.id}") { decision { outcome reasons { code text } } } }`,
  );
  expect(told.application.decision.outcome).toBe('DECLINED');
  expect(JSON.stringify(told)).not.toMatch(/sanction/i);
});

test('a second approval takes another person, and a service key counts as its maker', async () => {
  const first = await waiting(highValueCase());
  const second = (await admin.resume(first, 'APPROVE')).run;
  expect(second).toMatchObject({ pause: { node: 'second-approval' } });
  expect(second.pause.actions).not.toContain('APPROVE');
  const other = await signedIn(server, await server.addPerson('REVIEWER'));
  expect((await other.resume(first, 'APPROVE')).userErrors).toMatchObject([{ code: 'CONFLICT' }]);
  for (const same of [admin, await server.as('REVIEWER')]) {
    expect((await same.resume(second, 'APPROVE')).userErrors).toMatchObject([
      { code: 'NOT_ALLOWED' },
    ]);
  }
  expect((await other.resume(second, 'APPROVE')).run.application.decision.outcome).toBe('APPROVED');
});
