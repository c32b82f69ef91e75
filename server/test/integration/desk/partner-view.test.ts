import { afterAll, expect, test } from 'vitest';
import { borderlineCase, heldCase } from '../../support/cases.ts';
import { startTestServer } from '../../support/server.ts';
import { answer, read, submitted } from './support.ts';

const server = await startTestServer();
afterAll(() => server.stop());
const { admin } = server;
const partner = await server.as('PARTNER');

test.each([120000, 60000])(
  'on an income of %i, a flag that staff set looks like a failed identity check',
  async (annualIncome) => {
    const views = [];
    for (const fields of [
      { kycPassed: false },
      { sanctionsHit: true },
      { politicallyExposed: true },
    ]) {
      const input = heldCase({ annualIncome, sanctionsHit: false, employmentStatus: 'unemployed' });
      const application = await submitted(partner, input);
      const run = await answer(admin, application.run, 'CORRECT', { fields, comment: 'Checked' });
      await answer(admin, run, 'DECLINE');
      views.push(
        await read(
          partner,
          application,
          'fields decision { reasons { code } } run { transitions { kind node next } }',
        ),
      );
    }
    expect(views[0].decision.reasons).toEqual([
      { code: 'KYC_INCOMPLETE' },
      { code: 'EMPLOYMENT_UNVERIFIED' },
    ]);
    expect(views).toEqual([views[0], views[0], views[0]]);
  },
);

test('an approval names the corrected amount, while the fields and their currency stay as sent', async () => {
  const application = await submitted(partner, borderlineCase());
  const correction = {
    fields: { country: 'UG', requestedAmount: '1000.50' },
    comment: 'As signed',
  };
  await answer(admin, await answer(admin, application.run, 'CORRECT', correction), 'APPROVE');
  expect(
    await read(
      partner,
      application,
      'fields currency decision { approvedAmount { amount currency } }',
    ),
  ).toEqual({
    fields: application.fields,
    currency: 'KES',
    decision: { approvedAmount: { amount: '1000.5', currency: 'UGX' } },
  });
});
