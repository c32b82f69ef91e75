import { auditEvents, dataKeys } from '@lendgraph/db';
import { eq } from 'drizzle-orm';
import { afterAll, expect, test } from 'vitest';
import { approvedCase, borderlineCase, declinedCase } from '../../support/cases.ts';
import { startTestServer } from '../../support/server.ts';

const screenOf = (args = 'product: "fintech"') => `{ fairLending(${args}) { cases approved fields {
  field reference unknown { cases } suppressed { cases }
  groups { value cases approved ratio belowFourFifths rateInterval { low high } } } } }`;

const server = await startTestServer();
afterAll(() => server.stop());
const officer = await server.as('COMPLIANCE');

test('decisions are screened across pages, and an erased application is unknown', async () => {
  const cases = [
    ...Array(50).fill(approvedCase({ sex: 'male' })),
    ...Array(25).fill(approvedCase({ sex: 'female' })),
    ...Array(24).fill(declinedCase({ sex: 'female' })),
    declinedCase({ sex: 'F' }),
    borderlineCase({ sex: 'female' }),
    approvedCase({ sex: 'female' }),
  ];
  const submitted = await Promise.all(cases.map((input) => server.admin.submit(input)));
  const { db } = server.services;
  const erased = submitted.at(-1).application.id.replace('app_', '');
  await db.update(dataKeys).set({ wrapped: null }).where(eq(dataKeys.id, erased));

  const { fairLending } = await officer.query(screenOf());
  expect(fairLending).toMatchObject({ cases: 101, approved: 76 });
  expect(fairLending.fields.find(({ field }) => field === 'sex')).toMatchObject({
    reference: 'male',
    unknown: { cases: 1 },
    groups: [
      { value: 'male', cases: 50, ratio: 1, belowFourFifths: false },
      { value: 'female', cases: 50, approved: 25, ratio: 0.5, belowFourFifths: true },
    ],
  });
  expect(await db.$count(auditEvents, eq(auditEvents.type, 'fairness.screened'))).toBe(1);
  for (const args of ['product: "basic"', 'product: "fintech", createdBefore: "2001-01-01"']) {
    expect((await officer.query(screenOf(args))).fairLending.cases).toBe(0);
  }
});

test('an unknown product is an error', async () => {
  const { errors } = await officer.send(screenOf('product: "none"'));
  expect(errors[0].extensions.code).toBe('NOT_FOUND');
});

test.each(['PARTNER', 'REVIEWER', 'AUDITOR', 'ADMIN'])('%s may not see it', async (role) => {
  const { errors } = await (await server.as(role)).send(screenOf());
  expect(errors[0].extensions.code).toBe('FORBIDDEN');
});
