import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from 'vitest';
import {
  act,
  approve,
  create,
  policyText,
  publish,
} from '../../../server/test/integration/drafts/support.ts';
import { button, card, expectStates, expectText, startConsole } from '../support/console.ts';

const rig = await startConsole();
const author = await rig.person('ADMIN', 'Ada Author');
const officer = await rig.person('COMPLIANCE', 'Olu Officer');

const link = (page, name) => page.getByRole('link', { name, exact: true });
const steps = (page) => page.getByRole('list', { name: 'Steps to go live' });
const editor = (page) => page.getByRole('textbox', { name: 'Policy text' });
const pathOf = (draft, tab = 'text') => `/policies/drafts/${draft.id}?tab=${tab}`;
const open = (person, path) => rig.open(person, path, { reducedMotion: 'reduce' });

/** Its score is 21 below the credit score, and the live version approves from 650. */
const fintechCase = (creditScore, sex) => ({
  product: 'fintech',
  waitSeconds: 30,
  fields: {
    applicantId: 'a',
    country: 'KE',
    kycPassed: true,
    incomeMonthly: 120000,
    requestedAmount: 300000,
    creditScore,
    sex,
  },
});

async function release(product, limit) {
  const draft = await create(author.api, product, policyText(product, limit));
  await approve(officer.api, draft);
  await publish(author.api, draft);
}

async function retype(page, text) {
  await editor(page).press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

/** Axe takes most of these tests' time, so each view gets one theme, and the calls alternate. */
async function expectAccessible(page, colorScheme) {
  await page.emulateMedia({ colorScheme });
  await page.setViewportSize({ width: 390, height: 844 });
  const { violations } = await new AxeBuilder({ page })
    .include('main')
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
  await page.setViewportSize({ width: 1440, height: 900 });
}

test('a threshold goes from edit through backtest and second approval to live', async () => {
  await rig.submit({ ...fintechCase(675), externalId: 'On the line' });
  await rig.submit(fintechCase(800));
  const page = await open(author, '/policies');
  await link(page, 'Digital loan').click();
  await button(page, 'Start a draft').click();
  await link(page, 'Thresholds').click();
  await page.getByLabel('Approval cut-off').fill('655');
  await button(page, 'Save').click();
  await expectText(steps(page), 'You wrote part of this draft');
  await expectText(card(page, 'Thresholds'), 'Changed Live: 650');
  await expectAccessible(page, 'light');

  await link(page, 'Simulator').click();
  await page.getByLabel('Credit score').fill('675');
  await expectText(card(page, 'Scoring'), 'Score 654, approval cut-off 655');
  await expectStates(page, { scoring: 'done', approve: 'skipped' });
  await expectAccessible(page, 'dark');

  await link(page, 'Backtests').click();
  await button(page, 'New backtest').click();
  await button(page, 'Start the backtest').click();
  await expectText(card(page, 'Outcomes'), 'Approve 2 100.0% 1 50.0% −1');
  await expectText(card(page, 'Cases that change'), /On the line .* Approve .* Review .* marginal/);

  const second = await open(officer, page.url());
  await expectText(steps(second), 'you can approve');
  await second.keyboard.press('a');
  await expectText(second.getByRole('dialog').locator('ins'), 'approveAt: { value: 655');
  await button(second, 'Approve this text').click();
  await expectText(steps(page), 'Approved by Olu Officer');
  await button(page, 'Publish').click();
  await button(page, 'Publish now').click();
  await link(page, 'version 2').waitFor();
  expect((await rig.submit(fintechCase(675))).status).toBe('WAITING');
});

test('a fault shows in place, a failing example blocks publishing, and typed text is kept', async () => {
  const page = await open(author, '/policies');
  await button(page, 'New product').click();
  await page.getByLabel('Name').fill('Car');
  await button(page, 'Start the draft').click();
  await expectText(steps(page), 'No faults, and 2 examples passing');

  await retype(page, policyText('car', 100).replace('> limit', '> limt'));
  await expectText(page.locator('.cm-line:has(.cm-fault) + .cm-fault-note'), /limt.*limit/);
  expect(await page.locator('.cm-fault').innerText()).toBe('limt');
  await expectAccessible(page, 'dark');

  await retype(page, policyText('car', 5));
  await page.keyboard.press('ControlOrMeta+s');
  await expectText(page.locator('.cm-content'), 'Expected APPROVE, but got DECLINE');
  await expectText(steps(page), 'Going live Mend 1 failing example first');
  expect(await button(page, 'Publish').isDisabled()).toBe(true);

  // Each of these characters is also one of the page's shortcuts.
  await page.keyboard.type('# gq 2 n');
  await page.keyboard.press('Tab');
  expect(await page.locator('.cm-content:focus').count()).toBe(0);
  const question = page.waitForEvent('dialog').then((it) => it.dismiss().then(() => it.message()));
  await link(page, 'Queue').click();
  expect(await question).toMatch('unsaved changes');

  const stored = async () =>
    (await author.api.query('{ policyDrafts(product: "car") { nodes { id hash source } } }'))
      .policyDrafts.nodes[0];
  await act(officer.api, 'policyDraftUpdate', {
    ...(await stored()),
    source: policyText('car', 7),
  });
  await button(page, 'Save').click();
  await button(page, 'Compare and choose').click();
  await button(page, 'Save mine over theirs').click();
  await expect.poll(async () => (await stored()).source).toBe(`${policyText('car', 5)}# gq 2 n`);

  const reader = await open(await rig.person('AUDITOR'), page.url());
  await expectText(editor(reader), 'limit: 5');
  expect(await editor(reader).getAttribute('aria-readonly')).toBe('true');
  expect(await button(reader, /^(Save|Discard draft|Approve|Publish)$/).count()).toBe(0);

  await button(page, 'Discard draft').click();
  await button(page, 'Discard the draft').click();
  await expectText(reader.locator('main'), 'This draft was discarded');
});

test('a roll-back shows what it changes, and goes live as a new version', async () => {
  await release('van', 100);
  await release('van', 200);
  const page = await open(officer, '/policies');
  await link(page, 'Digital loan').waitFor();
  await expectAccessible(page, 'light');
  await page.locator('[href="/policies/van"]').click();
  await button(page, 'Version 1').click();
  await page.getByLabel('Compare with').selectOption('2');
  await expectText(card(page, 'From version 2 to version 1').locator('del'), 'limit: 200');
  await expectAccessible(page, 'light');
  await button(page, 'Roll back to this').click();
  await expectText(page.getByRole('dialog').locator('ins'), 'limit: 100');
  await button(page, 'Roll back now').click();
  await expectText(card(page, 'Versions'), 'Version 3 Live Restores version 1');
});

test('a file is mapped and backtested, with its chart and the fair-lending table', async () => {
  const { product } = await officer.api.query(
    '{ product(key: "fintech") { policyVersion { source } } }',
  );
  const draft = await create(officer.api, 'fintech', `${product.policyVersion.source}# A trial\n`);
  // Scores of 579 to 774, of which the lowest ten go bad.
  const lines = Array.from(
    { length: 40 },
    (_, n) =>
      `KE,yes,120000,300000,${600 + 5 * n},${n < 20 ? 'F' : 'M'},${n < 10 ? 'Lost' : 'Paid'}`,
  );
  const csv = [
    'country,kycPassed,pay,requestedAmount,creditScore,sex,status',
    ...lines,
    'KE,yes,lots,1,700,F,Paid',
  ].join('\n');
  const page = await open(officer, pathOf(draft, 'backtests'));
  await button(page, 'New backtest').click();
  await page.getByLabel('Run on').selectOption({ label: 'A file of past cases' });
  await page
    .getByLabel('File', { exact: true })
    .setInputFiles({ name: 'loans.csv', mimeType: 'text/csv', buffer: Buffer.from(csv) });
  await expectText(page.getByRole('dialog'), 'Choose its column');
  await page.getByLabel('Monthly income', { exact: true }).selectOption('pay');
  await page.getByLabel('went bad').selectOption('status');
  await page.getByLabel('Words for bad').fill('Lost');
  await page.getByLabel('Words for repaid').fill('Paid');
  await button(page, 'Start the backtest').click();

  await expectText(card(page, 'Repayment'), /25.0% of 40 loans went bad.*AUC .* 1.0000 1.0000/);
  await page.getByRole('slider', { name: 'Cut-off' }).press('End');
  await expectText(
    card(page, 'Approval rate against bad rate'),
    'A score of 579 or more approves 100.0%, with a bad rate of 25.0%',
  );
  await expectText(page.locator('main'), 'Repayment is known only for loans that were granted');
  await expectText(card(page, 'Refused cases'), 'Line 42');
  await expectText(card(page, 'Approval by sex'), 'Below four-fifths');
  await expectAccessible(page, 'light');
});

test('a shadow lists where the draft disagrees, until it is stopped', async () => {
  await release('bike', 100);
  const draft = await create(author.api, 'bike', policyText('bike', 50, 'refer'));
  const page = await open(author, pathOf(draft, 'shadow'));
  await button(page, 'Start a shadow').click();
  await button(page, 'Stop the shadow').waitFor();
  for (const amount of [20, 80])
    await rig.submit({ product: 'bike', fields: { amount }, externalId: `Bike ${amount}` });
  await expectText(card(page, 'Shadow'), '2 applications compared, and the draft disagrees on 1');
  await expectText(card(page, 'Disagreements'), 'Bike 80 Approve Review The amount is too large');
  await expectAccessible(page, 'dark');
  await button(page, 'Stop the shadow').click();
  await button(page, 'Start a new shadow').waitFor();
});

test('fair lending flags a group and names no small one, for compliance alone', async () => {
  const source = policyText('home', 100).replace(
    'fields:\n',
    'fields:\n  race: { type: text, class: monitoring, optional: true }\n',
  );
  const draft = await create(author.api, 'home', source);
  await approve(officer.api, draft);
  await publish(author.api, draft);
  const groups = [
    ['Alder', 10, 10],
    ['Birch', 5, 10],
    ['Cedar', 3, 5],
    ['Damson', 3, 5],
  ];
  for (const [race, approved, length] of groups) {
    await Promise.all(
      Array.from({ length }, (_, n) =>
        rig.submit({
          product: 'home',
          waitSeconds: 30,
          fields: { race, amount: n < approved ? 1 : 500 },
        }),
      ),
    );
  }
  const page = await open(officer, '/fair-lending');
  await page.getByLabel('Product').selectOption('home');
  const table = card(page, 'Approval by race');
  await expectText(
    table,
    /Birch Below four-fifths 0.500 [\d.]+ to [\d.]+ 50.0% 23.7% to 76.3% 5 10/,
  );
  await expectText(table, 'Suppressed 6 10');
  expect(await table.innerText()).not.toMatch(/Cedar|Damson/);
  await expectText(page.locator('main'), 'This is a screen, not a finding');
  await expectAccessible(page, 'dark');
  await expectText((await open(author, '/fair-lending')).locator('main'), 'Your role cannot open');
});
