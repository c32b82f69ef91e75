import { expect, test } from 'vitest';
import { publishPriced } from '../../../server/test/integration/offers/support.ts';
import { expectAccessible } from '../support/accessibility.ts';
import { button, card, expectText, startConsole } from '../support/console.ts';

const rig = await startConsole();
await publishPriced(rig.server, 'priced');

test('a counteroffer is made and accepted, and its loan is followed to its end', async () => {
  const fields = { requestedAmount: 10000, creditScore: 600 };
  const run = await rig.submit({ product: 'priced', fields, externalId: 'L-1' });
  const page = await rig.open(await rig.person('REVIEWER'), run.path);
  const dialog = page.getByRole('dialog');
  await expectText(card(page, "The policy's price"), 'USD 916.80 a month');

  await expectText(page.locator('[data-node="make-counteroffer"]'), 'Counteroffer Not reached');

  await button(page, 'Counteroffer…').click();
  await dialog.getByLabel('Interest rate').fill('40');
  await expectText(dialog, 'on hold (“The rate is above the legal limit”)');
  await dialog.getByLabel('Interest rate').fill('18');
  await dialog.getByLabel('Amount (USD)').fill('6,000');
  await dialog.getByLabel('Term (months)').fill('24');
  await expectText(dialog, 'Monthly payment USD 299.54');
  await expectAccessible(page);
  await button(dialog, 'Make the counteroffer').click();
  await expectText(card(page, 'Decision'), 'Counteroffered by Test reviewer');

  const offer = card(page, 'Counteroffer');
  await button(offer, 'Schedule').click();
  await expectText(dialog, '1 299.54 90.00 209.54 5,790.46');
  await page.keyboard.press('Escape');
  await button(offer, 'Accept…').click();
  await button(dialog, 'Accept the offer').click();
  await expectText(offer, 'Accepted');

  const repayments = card(page, 'Repayments');
  await button(repayments, 'Record…').click();
  await dialog.getByLabel('Amount').fill('5880');
  await button(dialog, 'Record it').click();
  await expectText(repayments, /Outstanding.*Disbursed.*USD 5,880/);

  await page.goto('/applications/repayments');
  const buffer = Buffer.from(
    'externalId,kind,date\nL-1,charged off,2024-09-01\nL-2,paid,2024-09-01',
  );
  await page.getByLabel('CSV').setInputFiles({ name: 'a.csv', mimeType: 'text/csv', buffer });
  await button(page, 'Record the events').click();
  await expectText(page.locator('main'), /1 recorded, 0 known already, 1 refused.* 3 No approved/);
  await page.goBack();
  await expectText(repayments, /Bad.*Charged off/);
  await button(repayments, 'Void: Charged off').click();
  await dialog.getByLabel('Why').fill('Another loan');
  await button(dialog, 'Void it').click();
  await expectText(repayments, 'Outstanding');
  expect(await repayments.getByRole('listitem').count()).toBe(1);
});

test('a case that lacks a document can go through the policy again, but gets no counteroffer', async () => {
  const fields = { requestedAmount: 10000, termMonths: 60 };
  const run = await rig.submit({ product: 'priced', fields });
  const page = await rig.open(await rig.person('REVIEWER'), run.path);
  await button(page, 'Run the policy again…').click();
  expect(await button(page, 'Counteroffer…').count()).toBe(0);
  await button(page.getByRole('dialog'), 'Run it again').click();
  await expectText(page.locator('[data-node="credit"]'), '×2');
});
