import { expect, test } from 'vitest';
import { approvedCase, borderlineCase, heldCase } from '../../../server/test/support/cases.ts';
import {
  button,
  card,
  expectPath,
  expectRows,
  expectStates,
  expectText,
  rows,
  startConsole,
} from '../support/console.ts';

const rig = await startConsole();
const reviewer = await rig.person('REVIEWER');
await Promise.all(Array.from({ length: 27 }, () => rig.submit(approvedCase())));

test('the list pages, keeps its filters in the URL and follows status live', async () => {
  const page = await rig.open(reviewer, '/applications');
  await expectRows(page, 25);
  await page.getByRole('link', { name: 'Older' }).click();
  await expectRows(page, 2);
  await page.getByLabel('Product').selectOption('banking');
  await expectPath(page, '/applications?product=banking');
  await expectText(page.getByRole('main'), 'No application matches');

  const run = await rig.submit(heldCase({}, { externalId: 'LIVE-1' }));
  await expectText(rows(page), /LIVE-1 Retail bank loan USD 25,000 On hold/);
  await reviewer.api.resume(run, 'DECLINE');
  await expectText(rows(page), 'Declined');

  await page.getByLabel('To', { exact: true }).pressSequentially('01012020');
  await expectPath(page, '/applications?product=banking&to=2020-01-01');
  await page.reload();
  await expectText(page.getByRole('main'), 'No application matches');
  expect(await page.getByLabel('To', { exact: true }).inputValue()).toBe('2020-01-01');
  await page.goBack();
  await expectRows(page, 1);
});

test('a list that cannot be loaded says so, and can be tried again', async () => {
  const page = await rig.open(reviewer, '/live');
  await card(page, 'Recent runs').waitFor();
  await page.route('/graphql', (route) => route.abort());
  await page.getByRole('link', { name: 'Audit log' }).click();
  await expectText(
    page.getByRole('alert'),
    'This could not be loaded. The server cannot be reached.',
  );
  await page.unroute('/graphql');
  await button(page, 'Try again').click();
  await expectRows(page, 50);
});

test('the live view adds each run to the counts that it started with', async () => {
  const page = await rig.open(reviewer, '/live/fintech');
  await expectText(page.locator('[data-node=approve]'), '27 runs');
  await Promise.all([approvedCase(), borderlineCase(), heldCase()].map((it) => rig.submit(it)));
  await expectText(page.locator('[data-node=scoring]'), '29 runs');
  await expectText(page.locator('[data-node=review]'), '1 run ');
  await expect
    .poll(() => page.locator('[data-edge="scoring approve"] text').textContent())
    .toBe('28');
  await expectText(card(page, 'Last ten minutes'), 'Approved 28 Referred 1 Declined 0');
  await expectText(card(page, 'Recent runs'), '1 waiting');
  await expectRows(page, 10);

  const run = await rig.submit(borderlineCase());
  const corrected = await reviewer.api.resume(run, 'CORRECT', {
    fields: { age: 30 },
    comment: 'Passport',
  });
  await reviewer.api.resume(corrected.run, 'APPROVE');
  await expectText(page.locator('[data-node=scoring]'), '31 visits');
  await expectText(page.locator('[data-node=approve]'), '29 runs');
});

test('the audit browser filters, pages and opens an event', async () => {
  const page = await rig.open(reviewer, '/audit');
  const numbers = async () => (await page.locator('td:first-child').allInnerTexts()).map(Number);
  await expectRows(page, 50);
  const oldestShown = (await numbers()).at(-1);
  await page.getByRole('link', { name: 'Older' }).click();
  await expect.poll(async () => (await numbers())[0]).toBe(oldestShown - 1);
  await page.getByLabel('Event', { exact: true }).selectOption('policy.published');
  await expectRows(page, (await reviewer.api.query('{ products { key } }')).products.length);
  await button(page, 'Policy published').first().click();
  await expectText(page.getByRole('dialog'), /By Lendgraph .* Product \w+/);
  await page.keyboard.press('Escape');

  await page.getByLabel('Event', { exact: true }).selectOption('api_key.created');
  await expectRows(page, 1);
  await rig.server.as('PARTNER', 'Acme Brokers');
  await expectRows(page, 2);
  await button(page, 'API key created').first().click();
  await expectText(page.getByRole('dialog'), /A key was made.* Who Acme Brokers/);
  expect(await page.getByRole('dialog').innerText()).not.toMatch(/[0-9a-f]{8}-[0-9a-f]{4}/);
});

test('a case is found, read and decided by keyboard alone', async () => {
  await rig.submit(borderlineCase({}, { externalId: 'KEYS-1' }));
  const page = await rig.open(reviewer, '/audit');
  const { keyboard } = page;
  await page.getByRole('table').waitFor();
  await keyboard.press('?');
  await expectText(page.getByRole('dialog'), 'Applications g a');
  await keyboard.press('Escape');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await keyboard.type('ga');
  await page.getByRole('table', { name: 'Applications' }).waitFor();
  await keyboard.type('/KEYS-1\n');
  await expectRows(page, 1);
  await keyboard.press('Escape');
  await keyboard.type('j\n');

  await card(page, 'Scoring').waitFor();
  await page.locator('[data-node=scoring]').waitFor();
  await keyboard.press('s');
  await keyboard.press('ArrowUp');
  await card(page, 'Compliance').waitFor();
  await keyboard.type('[[');
  await expectText(card(page, 'Path'), 'Step 10 of 11');
  await keyboard.type('.cChecked and sound');
  await keyboard.press('Escape');
  await keyboard.type('a\n');
  await expectStates(page, { approve: 'done' });
  await expectText(card(page, 'Timeline'), 'Test reviewer approved Checked and sound');
});
