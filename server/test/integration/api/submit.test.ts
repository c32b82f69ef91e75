import { afterAll, expect, test } from 'vitest';
import { approvedCase, borderlineCase, declinedCase } from '../../support/cases.ts';
import { startTestServer } from '../../support/server.ts';
import { everythingStored } from '../../support/stored.ts';

const server = await startTestServer();
const { admin } = server;
afterAll(() => server.stop());

const countRuns = async () => (await admin.query('{ runs { totalCount } }')).runs.totalCount;

test('an application is approved, declined or referred within the one request', async () => {
  expect((await admin.submit(approvedCase())).application).toMatchObject({
    currency: 'KES',
    assessment: { recommendation: 'APPROVE', score: '659' },
    decision: { outcome: 'APPROVED', reasons: [] },
    run: { status: 'COMPLETED', pause: null },
  });
  expect((await admin.submit(declinedCase())).application.decision).toEqual({
    outcome: 'DECLINED',
    reasons: [{ code: 'LOW_RISK_SCORE' }],
  });
  expect((await admin.submit(borderlineCase())).application).toMatchObject({
    assessment: { recommendation: 'REVIEW', reasons: [{ code: 'BORDERLINE_SCORE' }] },
    decision: null,
    run: {
      status: 'WAITING',
      pause: {
        node: 'review',
        actions: ['APPROVE', 'DECLINE', 'REQUEST_INFORMATION', 'CORRECT', 'WITHDRAW'],
      },
    },
  });
});

test('without waitSeconds the answer comes first and the decision follows', async () => {
  const { application } = await admin.submit(approvedCase({}, { waitSeconds: null }));
  expect(application.decision).toBeNull();
  const read = () =>
    admin.query(`{ application(id: "${application.id}") { decision { outcome } } }`);
  await expect.poll(read).toEqual({ application: { decision: { outcome: 'APPROVED' } } });
});

test("every product's examples make an application that its graph takes to an end", async () => {
  const { products } = await admin.query('{ products { key fields { name example } } }');
  expect(products.length).toBeGreaterThanOrEqual(6);
  for (const { key, fields } of products) {
    const examples = Object.fromEntries(fields.map(({ name, example }) => [name, example]));
    const { application, userErrors } = await admin.submit({ product: key, fields: examples });
    expect([key, userErrors, application.run.status]).toEqual([key, [], 'COMPLETED']);
  }
});

test('fields can be written into the query, with variables among them', async () => {
  const { applicationSubmit } = await admin.query(
    `mutation ($amount: JSON) { applicationSubmit(input: { product: "basic", waitSeconds: 60, fields: {
      applicantId: "a", requestedAmount: $amount, incomeMonthly: 1000.10, termMonths: 12
    } }) { application { fields decision { outcome } } } }`,
    { amount: '4200.42' },
  );
  expect(applicationSubmit.application).toEqual({
    fields: { applicantId: 'a', requestedAmount: '4200.42', incomeMonthly: 1000.1, termMonths: 12 },
    decision: { outcome: 'DECLINED' },
  });
});

test.each(['ke', ' KE ', 'KE'])('%j is Kenya', async (country) => {
  expect((await admin.submit(approvedCase({ country }))).application).toMatchObject({
    currency: 'KES',
    decision: { outcome: 'APPROVED' },
  });
});

test.each([
  ['a missing field', approvedCase({ country: undefined }), 'REQUIRED', ['fields', 'country']],
  ['an unknown field', approvedCase({ creditScor: 1 }), 'UNKNOWN_FIELD', ['fields', 'creditScor']],
  ['a wrong type', approvedCase({ kycPassed: [] }), 'INVALID', ['fields', 'kycPassed']],
  [
    'a negative amount',
    approvedCase({ requestedAmount: -1 }),
    'INVALID',
    ['fields', 'requestedAmount'],
  ],
  [
    'an absurd amount',
    approvedCase({ requestedAmount: 1e300 }),
    'INVALID',
    ['fields', 'requestedAmount'],
  ],
  ['NUL', approvedCase({ channel: 'a\0b' }), 'INVALID', ['fields', 'channel']],
  ['a lone surrogate', approvedCase({ fullName: '\ud800' }), 'INVALID', ['fields', 'fullName']],
  ['NUL in externalId', approvedCase({}, { externalId: '\0' }), 'INVALID', ['externalId']],
  ['a blank key', approvedCase({}, { idempotencyKey: ' ' }), 'INVALID', ['idempotencyKey']],
  ['a negative wait', approvedCase({}, { waitSeconds: -1 }), 'INVALID', ['waitSeconds']],
  ['fields that are a list', { product: 'basic', fields: [] }, 'INVALID', ['fields']],
  ['an unknown product', { product: 'nope\0', fields: {} }, 'NOT_FOUND', ['product']],
])('%s is refused by name, and starts no run', async (_, input, code, field) => {
  const before = await countRuns();
  expect(await admin.submit(input)).toMatchObject({
    application: null,
    userErrors: [{ code, field }],
  });
  expect(await countRuns()).toBe(before);
});

test('all faults are listed at once', async () => {
  const { userErrors } = await admin.submit({ product: 'basic', fields: { termMonths: 0, x: 1 } });
  expect(userErrors.map(({ field }) => field[1]).sort()).toEqual([
    'applicantId',
    'incomeMonthly',
    'requestedAmount',
    'termMonths',
    'x',
  ]);
});

test('simultaneous retries on two servers give one application', async () => {
  const second = await startTestServer({ env: server.env });
  const before = await countRuns();
  const input = approvedCase({}, { idempotencyKey: 'together' });
  const results = await Promise.all(
    Array.from({ length: 24 }, (_, n) => (n % 2 ? server : second).admin.submit(input)),
  );
  await second.stop();
  expect(new Set(results.map(({ application }) => application.id)).size).toBe(1);
  expect(results.every(({ application }) => application.decision.outcome === 'APPROVED')).toBe(
    true,
  );
  expect(await countRuns()).toBe(before + 1);
});

test('a key is bound to its body and its caller, and a refusal does not use it up', async () => {
  const keyed = (changes) => approvedCase(changes, { idempotencyKey: 'once' });
  expect((await admin.submit(keyed({ requestedAmount: -1 }))).userErrors).toHaveLength(1);
  const { id } = (await admin.submit(keyed())).application;
  expect((await admin.submit(keyed({ requestedAmount: '300000.00' }))).application.id).toBe(id);
  for (const changes of [{ requestedAmount: 300001 }, { applicantId: 'another' }]) {
    expect((await admin.submit(keyed(changes))).userErrors).toMatchObject([
      { code: 'CONFLICT', field: ['idempotencyKey'] },
    ]);
  }
  const partner = await server.as('PARTNER');
  expect((await partner.submit(keyed())).application.id).not.toBe(id);
});

test('identifying, monitoring and discarded values, comments and keys are nowhere in clear', async () => {
  const marked = { applicantId: 'MARK-1', fullName: 'MARK-2', race: 'MARK-3', diagnosis: 'MARK-4' };
  const facts = { country: 'US', consentGiven: true, residencyApproved: true, debtToIncome: 0.9 };
  const fields = { ...marked, ...facts, annualRevenue: 900000, requestedAmount: 5000 };
  const { application } = await admin.submit({
    product: 'healthcare',
    fields,
    idempotencyKey: 'MARK-5',
  });
  expect(application.fields).toEqual({ ...fields, race: undefined, diagnosis: undefined });
  expect(
    (await admin.resume(application.run, 'APPROVE', { comment: 'MARK-6' })).userErrors,
  ).toEqual([]);

  const stored = server.logLines.join('') + (await everythingStored(server.services.db));
  expect(stored).toContain('annualRevenue');
  for (const secret of ['MARK-', server.adminKey]) {
    expect(stored).not.toContain(secret);
    expect(stored).not.toContain(Buffer.from(secret).toString('hex'));
  }
});
