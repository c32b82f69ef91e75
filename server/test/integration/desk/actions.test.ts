import { applications } from '@lendgraph/db';
import { afterAll, expect, test } from 'vitest';
import { recordsOf } from '../../../src/applications/events.ts';
import { expectedRow } from '../../../src/applications/history.ts';
import {
  approvedCase,
  borderlineCase,
  declinedCase,
  heldCase,
  highValueCase,
} from '../../support/cases.ts';
import { startTestServer } from '../../support/server.ts';
import { answer, contest, person, publishFintech, read, refusalOf, submitted } from './support.ts';

const server = await startTestServer();
afterAll(() => server.stop());
const { admin } = server;
const partner = await server.as('PARTNER', 'Broker');
const reviewer = await person(server, 'REVIEWER', 'First');
const other = await person(server, 'REVIEWER', 'Second');
const compliance = await person(server, 'COMPLIANCE', 'Officer');

const correct = (fields, rest) => ({ fields, comment: 'As the documents show', ...rest });
const ask = (...requestFields) => ({
  requestFields,
  message: 'Please confirm',
  comment: 'Staff only',
});
const holdsOf = async (application) =>
  (await read(admin, application, 'assessment { holds { code } }')).assessment.holds.map(
    ({ code }) => code,
  );

test('a correction runs the policy again, keeps both versions, and goes back to a person', async () => {
  const application = await submitted(partner, borderlineCase());
  const run = await answer(
    reviewer,
    application.run,
    'CORRECT',
    correct({ creditScore: 700, fullName: 'New Name' }),
  );
  expect(run).toMatchObject({
    status: 'WAITING',
    application: { decision: null, assessment: { recommendation: 'APPROVE', score: '679' } },
  });
  const seen = await read(
    reviewer,
    application,
    'fieldVersions { source changed comment fields author { name } } assessment { stages { name } }',
  );
  expect(seen.fieldVersions).toMatchObject([
    { source: 'SUBMITTED', fields: { creditScore: 620 }, author: { name: 'Broker' } },
    {
      source: 'CORRECTED',
      fields: { creditScore: 700 },
      changed: ['creditScore', 'fullName'],
      comment: 'As the documents show',
      author: { name: 'First' },
    },
  ]);
  expect(JSON.stringify(seen)).not.toContain('New Name');
  expect(seen.assessment.stages).toEqual([
    { name: 'screening' },
    { name: 'compliance' },
    { name: 'scoring' },
  ]);
  expect(await read(partner, application, 'fields fieldVersions { number }')).toEqual({
    fields: application.fields,
    fieldVersions: null,
  });
  expect(await refusalOf(reviewer, run, 'DECLINE')).toEqual(['REQUIRED reasonCodes']);
  expect((await answer(reviewer, run, 'APPROVE')).application.decision.outcome).toBe('APPROVED');
});

test('a correction that makes the policy decline goes to a person, who cannot approve', async () => {
  const { run } = await submitted(partner, borderlineCase());
  const corrected = await answer(reviewer, run, 'CORRECT', correct({ creditScore: 400 }));
  expect(await refusalOf(admin, corrected, 'APPROVE', { comment: 'x' })).toEqual([
    'NOT_ALLOWED action',
  ]);
  expect((await answer(reviewer, corrected, 'DECLINE')).application.decision.reasons).toEqual([
    { code: 'LOW_RISK_SCORE' },
  ]);
});

test.each([
  ['CORRECT', { fields: { creditScore: 700 } }, 'REQUIRED comment'],
  ['CORRECT', correct({ creditScore: '620' }), 'INVALID fields'],
  ['CORRECT', correct([1]), 'INVALID fields'],
  ['CORRECT', correct({ creditScore: 'high' }), 'INVALID fields creditScore'],
  ['CORRECT', correct({ country: null }), 'REQUIRED fields country'],
  ['CORRECT', correct({ score: 1 }), 'UNKNOWN_FIELD fields score'],
  ['CORRECT', correct({ race: 'x' }), 'NOT_ALLOWED fields race'],
  ['CORRECT', correct({ age: 30 }, { liftHolds: ['KYC_FAILED'] }), 'INVALID liftHolds'],
  ['APPROVE', { fields: { requestedAmount: 1 } }, 'INVALID fields'],
  ['REQUEST_INFORMATION', { requestFields: ['age'] }, 'REQUIRED message'],
  ['REQUEST_INFORMATION', ask('sex'), 'UNKNOWN_FIELD requestFields'],
  ['SUPPLY_INFORMATION', { comment: 'Unasked' }, 'NOT_ALLOWED action'],
])('%s with %j is refused as %s, and the pause stays open', async (action, rest, refusal) => {
  const { run } = await submitted(partner, borderlineCase());
  expect(await refusalOf(reviewer, run, action, rest)).toEqual([refusal]);
  expect((await read(admin, run, 'pause { id }')).pause.id).toBe(run.pause.id);
});

test('a partner sees what is asked, and can supply that and nothing else', async () => {
  const application = await submitted(partner, borderlineCase());
  const run = await answer(reviewer, application.run, 'REQUEST_INFORMATION', ask('age'));
  const seen = await read(
    partner,
    run,
    'pause { actions request { fields message } } transitions { comment }',
  );
  expect(seen.pause).toEqual({
    actions: ['SUPPLY_INFORMATION', 'WITHDRAW'],
    request: { fields: ['age'], message: 'Please confirm' },
  });
  expect(JSON.stringify(seen)).not.toContain('Staff only');
  expect(
    await refusalOf(partner, run, 'SUPPLY_INFORMATION', { fields: { creditScore: 900 } }),
  ).toEqual(['NOT_ALLOWED fields creditScore', 'REQUIRED fields age']);
  expect(await refusalOf(reviewer, run, 'APPROVE')).toEqual(['NOT_ALLOWED action']);
  expect(await answer(partner, run, 'SUPPLY_INFORMATION', { fields: { age: 40 } })).toMatchObject({
    pause: { node: 'review' },
    application: { fields: { ...application.fields, age: 40 } },
  });
});

test("a partner can withdraw its own case, and take no reviewer's action", async () => {
  const { run } = await submitted(partner, borderlineCase());
  await expect(partner.resume(run, 'APPROVE')).rejects.toThrow(/FORBIDDEN/);
  expect(await refusalOf(await server.as('PARTNER'), run, 'WITHDRAW')).toEqual(['NOT_FOUND']);
  expect((await answer(partner, run, 'WITHDRAW')).application.decision.outcome).toBe('WITHDRAWN');
});

test('only a compliance officer lifts a hold, with evidence', async () => {
  const application = await submitted(partner, heldCase());
  const { run } = application;
  const cleared = correct({ sanctionsHit: false }, { evidence: 'Birth dates differ' });
  for (const api of [reviewer, admin, await server.as('COMPLIANCE')]) {
    expect(await refusalOf(api, run, 'CORRECT', cleared)).toEqual(['NOT_ALLOWED fields']);
    expect(await refusalOf(api, run, 'APPROVE')).toEqual(['NOT_ALLOWED action']);
  }
  expect(await refusalOf(compliance, run, 'APPROVE')).toEqual(['NOT_ALLOWED action']);
  expect(await refusalOf(compliance, run, 'CORRECT', { ...cleared, evidence: ' ' })).toEqual([
    'REQUIRED evidence',
  ]);
  expect(
    await refusalOf(compliance, run, 'CORRECT', {
      ...cleared,
      fields: {},
      liftHolds: ['SANCTIONS_HIT'],
    }),
  ).toEqual(['NOT_ALLOWED liftHolds']);
  const lifted = await answer(compliance, run, 'CORRECT', cleared);
  expect(
    (await read(admin, application, 'fieldVersions { liftedHolds evidence }')).fieldVersions[1],
  ).toEqual({
    liftedHolds: ['SANCTIONS_HIT'],
    evidence: 'Birth dates differ',
  });
  expect((await answer(reviewer, lifted, 'APPROVE')).application.decision.outcome).toBe('APPROVED');
});

test("a partner's answer does not lift a hold, even when the rule no longer fires", async () => {
  const application = await submitted(partner, heldCase({ sanctionsHit: false, kycPassed: false }));
  let run = await answer(reviewer, application.run, 'REQUEST_INFORMATION', ask('kycPassed'));
  run = await answer(partner, run, 'SUPPLY_INFORMATION', { fields: { kycPassed: true } });
  expect(await refusalOf(admin, run, 'APPROVE')).toEqual(['NOT_ALLOWED action']);
  run = await answer(
    compliance,
    run,
    'CORRECT',
    correct({ annualIncome: 130000 }, { evidence: 'Payslip' }),
  );
  expect(await holdsOf(application)).toEqual(['KYC_INCOMPLETE']);
  const lift = correct({}, { liftHolds: ['KYC_INCOMPLETE'], evidence: 'Passport seen' });
  expect(await refusalOf(reviewer, run, 'CORRECT', lift)).toEqual(['NOT_ALLOWED fields']);
  await answer(compliance, run, 'CORRECT', lift);
  expect(await holdsOf(application)).toEqual([]);
});

test('the graph itself keeps a hold that an answer from anyone else claims to lift', async () => {
  const application = await submitted(partner, heldCase());
  const { run } = application;
  const actor = { id: reviewer.id.slice(4), person: reviewer.id.slice(4), role: 'ADMIN' };
  const { applicantId: _, ...fields } = heldCase({ sanctionsHit: false }).fields;
  const details = { fields, liftedHolds: ['SANCTIONS_HIT'] };
  const { engine } = server.services;
  await engine.resume(
    run.id.slice(4),
    run.pause.id.slice(6),
    { action: 'CORRECT', details },
    { actor, correlationId: 'x' },
  );
  await engine.waitFor(run.id.slice(4), 60_000);
  expect(
    (await read(admin, application, 'assessment { recommendation }')).assessment.recommendation,
  ).toBe('APPROVE');
  expect(await holdsOf(application)).toEqual(['SANCTIONS_HIT']);
});

test('a flag that staff set shows nowhere to the partner', async () => {
  const application = await submitted(partner, heldCase({ sanctionsHit: false, country: 'FR' }));
  let run = await answer(reviewer, application.run, 'CORRECT', correct({ sanctionsHit: true }));
  run = await answer(reviewer, run, 'REQUEST_INFORMATION', ask('annualIncome'));
  run = await answer(partner, run, 'SUPPLY_INFORMATION', { fields: { annualIncome: 1e6 } });
  expect(run.application.fields).toMatchObject({ sanctionsHit: false, annualIncome: 1e6 });
  expect(await refusalOf(partner, run, 'SUPPLY_INFORMATION', { comment: 'x' })).toEqual([
    'NOT_ALLOWED action',
  ]);
  await answer(reviewer, run, 'DECLINE');
  expect(
    JSON.stringify(await read(partner, application, 'decisions { reasons { code text } }')),
  ).not.toMatch(/sanction/i);
});

test('a change voids the first approval, and cannot take the case below the second', async () => {
  const { run } = await submitted(partner, highValueCase());
  const second = await answer(reviewer, run, 'APPROVE');
  const lowered = await answer(other, second, 'CORRECT', correct({ requestedAmount: 1000 }));
  expect(lowered.pause.node).toBe('review');
  const again = await answer(other, lowered, 'APPROVE');
  expect(again.pause.node).toBe('second-approval');
  expect(await refusalOf(reviewer, second, 'APPROVE')).toEqual(['CONFLICT pauseId']);
  expect(await refusalOf(other, again, 'APPROVE')).toEqual(['NOT_ALLOWED action']);
  const { application } = await answer(reviewer, again, 'APPROVE');
  expect(
    (await read(admin, application, 'decision { decidedBy { name } }')).decision.decidedBy,
  ).toEqual([{ name: 'Second' }, { name: 'First' }]);
});

test('a policy can demand a comment with every decision', async () => {
  await publishFintech(server, 'strict', 'commentRequired: true');
  const { run } = await submitted(partner, borderlineCase({}, { product: 'strict' }));
  expect(await refusalOf(reviewer, run, 'APPROVE')).toEqual(['REQUIRED comment']);
  expect((await answer(reviewer, run, 'APPROVE', { comment: 'Known customer' })).status).toBe(
    'COMPLETED',
  );
});

test('a contested decline goes to a person in a new run, and the first decision stays on record', async () => {
  const application = await submitted(partner, declinedCase());
  const attempts = await Promise.all([
    contest(partner, application),
    contest(partner, application),
  ]);
  expect(attempts.flatMap(({ userErrors }) => userErrors)).toMatchObject([{ code: 'CONFLICT' }]);
  const { run } = attempts.find((attempt) => attempt.run);
  expect(await read(admin, application, 'decision { outcome } run { id grounds }')).toEqual({
    decision: { outcome: 'DECLINED' },
    run: { id: run.id, grounds: 'My income has risen' },
  });
  expect(await refusalOf(reviewer, run, 'APPROVE')).toEqual(['REQUIRED comment']);
  await answer(reviewer, run, 'APPROVE', { comment: 'New contract seen' });
  expect(
    await read(
      partner,
      application,
      'contestable decision { outcome } decisions { outcome } runs { workflow }',
    ),
  ).toEqual({
    contestable: false,
    decision: { outcome: 'APPROVED' },
    decisions: [{ outcome: 'DECLINED' }, { outcome: 'APPROVED' }],
    runs: [{ workflow: 'underwriting' }, { workflow: 'contest' }],
  });
});

test('only an automatic decline can be contested, also under a policy that never refers', async () => {
  const byPerson = await submitted(partner, borderlineCase());
  await answer(reviewer, byPerson.run, 'DECLINE');
  for (const application of [byPerson, await submitted(partner, approvedCase())]) {
    expect((await contest(partner, application)).userErrors).toMatchObject([{ code: 'CONFLICT' }]);
  }
  const fields = { applicantId: 'a', requestedAmount: 50000, incomeMonthly: 1000, termMonths: 12 };
  const { run } = await contest(partner, await submitted(partner, { product: 'basic', fields }));
  expect(run.pause.node).toBe('review');
});

test('in a contest a final decline binds, as does a hold, through a withdrawal and a new contest', async () => {
  const held = await submitted(partner, heldCase({ annualIncome: 1 }));
  expect(
    await refusalOf(admin, (await contest(partner, held)).run, 'APPROVE', { comment: 'x' }),
  ).toEqual(['NOT_ALLOWED action']);

  const application = await submitted(partner, approvedCase({ kycPassed: false }));
  let { run } = await contest(partner, application);
  run = await answer(reviewer, run, 'REQUEST_INFORMATION', ask('kycPassed'));
  run = await answer(partner, run, 'SUPPLY_INFORMATION', { fields: { kycPassed: true } });
  expect((await answer(partner, run, 'WITHDRAW')).application.decision.outcome).toBe('DECLINED');
  ({ run } = await contest(partner, application));
  expect(await refusalOf(admin, run, 'APPROVE', { comment: 'x' })).toEqual(['NOT_ALLOWED action']);
  expect(await holdsOf(application)).toEqual(['KYC_FAILED']);
});

test('notes are kept in order, for staff only', async () => {
  const application = await submitted(partner, borderlineCase());
  const add = async (text) =>
    (
      await reviewer.query(
        'mutation ($id: ID!, $text: String!) { noteAdd(applicationId: $id, text: $text) { userErrors { code } } }',
        { id: application.id, text },
      )
    ).noteAdd.userErrors;
  expect([await add('Called the employer'), await add(' '), await add('<b>No answer</b>')]).toEqual(
    [[], [{ code: 'REQUIRED' }], []],
  );
  expect((await read(other, application, 'notes { text author { name } }')).notes).toEqual([
    { text: 'Called the employer', author: { name: 'First' } },
    { text: '<b>No answer</b>', author: { name: 'First' } },
  ]);
  expect(await read(partner, application, 'notes { text }')).toEqual({ notes: null });
});

test("an application's row follows from its events, through every kind of answer", async () => {
  const application = await submitted(partner, declinedCase());
  let { run } = await contest(partner, application);
  run = await answer(reviewer, run, 'CORRECT', correct({ country: 'UG', creditScore: 620 }));
  run = await answer(reviewer, run, 'REQUEST_INFORMATION', ask('age'));
  run = await answer(partner, run, 'SUPPLY_INFORMATION', { fields: { age: 30 } });
  await answer(reviewer, run, 'DECLINE');
  const { db } = server.services;
  const id = application.id.slice(4);
  const record = (await recordsOf(db, [id])).get(id);
  const row = (await db.select().from(applications)).find((it) => it.id === id);
  expect(record.assessments.map(({ fieldVersion }) => fieldVersion)).toEqual([1, 1, 2, 3]);
  expect(expectedRow(record)).toMatchObject({ currency: 'UGX', outcome: 'DECLINED' });
  expect(row).toMatchObject(expectedRow(record));
});
