import { expect, test } from 'vitest';
import { publishFintech } from '../../../server/test/integration/desk/support.ts';
import {
  borderlineCase,
  declinedCase,
  heldCase,
  highValueCase,
} from '../../../server/test/support/cases.ts';
import {
  button,
  card,
  expectRows,
  expectStates,
  expectText,
  rows,
  startConsole,
} from '../support/console.ts';

const rig = await startConsole();
const rita = await rig.person('REVIEWER', 'Rita Okafor');
const sam = await rig.person('REVIEWER', 'Sam Lindgren');
const partner = await rig.person('PARTNER', 'Pat Broker');
const field = (page, label) => page.getByRole('dialog').getByLabel(label, { exact: true });

test('a case goes through a request, an answer, a correction and a second approval', async () => {
  const run = await rig.submit(highValueCase(), partner.api);
  const [page, theirs] = await Promise.all([rig.open(rita, run.path), rig.open(partner, run.path)]);
  await button(page, 'Request information').click();
  await field(page, 'Message').fill('Please confirm the income');
  await field(page, 'Annual income').check();
  await field(page, 'Comment').fill('Looks rounded');
  await button(page, 'Send the request').click();
  await expectStates(page, { review: 'done', 'await-information': 'waiting', approve: 'idle' });

  await expectText(
    card(theirs, 'Decision'),
    /Waiting for information .* Please confirm the income To supply: Annual income/,
  );
  await button(theirs, 'Supply information').click();
  await button(theirs, 'Send the answer').click();
  await expectText(theirs.getByRole('dialog'), 'Annual income was asked for');
  await field(theirs, 'Annual income').fill('910000');
  await button(theirs, 'Send the answer').click();
  await expectText(card(page, 'Changes'), /Supplied by Pat Broker .* USD 900,000 → USD 910,000/);
  await expectText(card(theirs, 'Application'), 'USD 910,000');
  expect(await theirs.locator('body').innerText()).not.toContain('Looks rounded');

  await button(page, 'Approve').click();
  await expectStates(page, { 'second-approval': 'waiting' });
  await button(page, 'Correct fields').click();
  await field(page, 'Existing debt').fill('1000');
  await field(page, 'Comment').fill('A card balance');
  const sent = page.waitForRequest((request) => request.postData()?.includes('"CORRECT"'));
  await button(page, 'Save the correction').click();
  expect((await sent).postDataJSON().variables.input.fields).toEqual({ existingDebt: '1000' });
  await expectText(
    card(page, 'Changes'),
    /Corrected by Rita Okafor .* USD 0 → USD 1,000 A card balance/,
  );
  await expectStates(page, { scoring: 'done', review: 'waiting', 'second-approval': 'done' });
  await expectText(page.locator('[data-node=review]'), 'Waiting ×3');
  await expectText(page.locator('[data-node=second-approval]'), 'Done earlier');
  expect(await card(page, 'Decision').innerText()).not.toContain('first approval');
  await page.locator('[data-node=scoring]').click();
  await expectText(card(page, 'Scoring'), 'Debt to income 0.1%');
  await button(page, 'Visit 1').click();
  await expectText(card(page, 'Scoring'), 'Debt to income 0%');

  await button(page, 'Approve').click();
  await expectStates(page, { 'second-approval': 'waiting' });
  await button(await rig.open(sam, run.path), 'Approve').click();
  await expectText(card(page, 'Decision'), 'Approved by Rita Okafor and Sam Lindgren');
});

test('only compliance lifts a hold, with evidence, and a note reaches an open page', async () => {
  const run = await rig.submit(heldCase());
  const officer = await rig.person('COMPLIANCE', 'Olu Adeyemi');
  const pages = await Promise.all([rig.open(rita, run.path), rig.open(officer, run.path)]);
  const [page, theirs] = pages;
  for (const each of pages) {
    await button(each, 'Correct fields').click();
    await each.locator('dialog [name=sanctionsHit]').selectOption('false');
    await field(each, 'Comment').fill('Another person');
    await button(each, 'Save the correction').click();
  }
  await expectText(page.getByRole('dialog'), 'Only a person with the role COMPLIANCE may');
  await page.keyboard.press('Escape');
  await theirs.locator('input[aria-invalid]:focus').fill('Birth dates differ');
  await theirs.keyboard.press('Enter');
  await expectText(
    card(page, 'Changes'),
    /Yes → No Hold lifted: .*sanctions.* Evidence: Birth dates differ/,
  );

  await button(theirs, 'Add a note').click();
  await field(theirs, 'Note').fill('Safe to decide');
  await button(theirs, 'Save the note').click();
  await expectText(card(page, 'Notes'), /Olu Adeyemi .* Safe to decide/);
  await button(page, 'Decline').click();
  await expectText(card(page, 'Decision'), 'The policy gives no reason to decline');
  await button(page, 'Approve').click();
  await expectText(card(page, 'Decision'), 'Approved by Rita Okafor');
});

test('a partner contests a decline, and both decisions stay on record', async () => {
  const run = await rig.submit(declinedCase(), partner.api);
  const [page, theirs] = await Promise.all([rig.open(rita, run.path), rig.open(partner, run.path)]);
  await expectText(card(page, 'Decision'), 'Declined by the policy');
  await button(theirs, 'Contest').click();
  await field(theirs, "The applicant's grounds").fill('The score is out of date');
  await button(theirs, 'Send it to a person').click();
  await expectText(card(theirs, 'Decision'), /Waiting for review .* The first decision stands/);

  await page.getByRole('link', { name: 'Open the contest' }).click();
  await expectText(card(page, 'Decision'), 'Grounds of the contest The score is out of date');
  await page.getByLabel('Comment').fill('New report seen');
  await button(page, 'Approve').click();
  await expectText(card(theirs, 'Runs'), /Underwriting .* Declined Contest .* Approved/);
  await theirs.getByRole('link', { name: 'Underwriting' }).click();
  await expectText(card(theirs, 'Decision'), /Declined .* It was contested afterwards/);
});

test('a partner withdraws, and the list finds the application by that outcome', async () => {
  const run = await rig.submit(borderlineCase({}, { externalId: 'GONE-1' }), partner.api);
  const page = await rig.open(partner, run.path);
  await button(page, 'Withdraw').click();
  await button(page, 'Withdraw the application').click();
  await expectStates(page, { 'close-case': 'done', approve: 'skipped' });
  await page.getByRole('link', { name: 'Applications' }).click();
  await page.getByLabel('Status').selectOption('withdrawn');
  await expectRows(page, 1);
  await expectText(rows(page), /GONE-1 .* Withdrawn/);
});

test('a request that gets no answer closes the application as incomplete', async () => {
  await publishFintech(rig.server, 'hasty', 'informationDueIn: 1 second');
  const run = await rig.submit(borderlineCase({}, { product: 'hasty', externalId: 'LATE-1' }));
  await rita.api.resume(run, 'REQUEST_INFORMATION', { message: 'A payslip' });
  const page = await rig.open(rita, '/applications?status=incomplete');
  await page.getByRole('link', { name: 'LATE-1' }).click();
  await expectText(card(page, 'Decision'), 'Incomplete as the information did not come in time');
  await expectStates(page, { 'await-information': 'done', 'close-case': 'done' });
});
