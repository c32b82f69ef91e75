import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { expectAccessible } from '../support/accessibility.ts';
import { button, card, expectText, startConsole } from '../support/console.ts';

const rig = await startConsole();
const ada = await rig.person('ADMIN', 'Ada Okafor');

const CSV = [
  'Applications, March',
  'Ref;Loan amount (000s);Annual income;Land;KYC passed;Credit score',
  '007;12,5;1.440.000;Kenia;ja;700-704',
  '008;12,5;1.440.000;Kenia;nein;700-704',
  '009;viel;1.440.000;Kenia;ja;700-704',
].join('\r\n');

const field = (page, label) => page.getByLabel(label, { exact: true });
const choose = (page, text) =>
  field(page, 'File').setInputFiles({
    name: 'march.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from(text),
  });
const stored = async () =>
  (await rig.server.admin.query('{ applications(first: 5) { nodes { fields } } }')).applications
    .nodes;

test('a file is mapped, previewed, tried and imported, and its mapping reads the next', async () => {
  const page = await rig.open(ada, '/imports?product=fintech');
  await choose(page, CSV);
  await button(page, 'Use 3 suggested columns').waitFor();
  await button(page, 'Use 3 suggested columns').click();
  await field(page, 'Country').selectOption('Same for every row…');
  await field(page, 'Country: same for every row').fill('KE');
  await field(page, '“ja” means').focus();
  await field(page, '“ja” means').selectOption('Yes');
  await field(page, '“nein” means').selectOption('No');
  await expectText(card(page, 'Preview'), /3 would be refused.*“Of a range, take: low”/);
  await field(page, 'Of a range, take').selectOption({ label: 'Low: 735 of 735-739' });
  await expectText(card(page, 'Preview'), /1 would be refused.* 3 007 .*12500 .*120000/);

  await button(page, 'Save this mapping').click();
  await field(page, 'Name').fill('Broker');
  await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click();
  await button(page, 'Dry run').click();
  const counts = /Completed.*Approved 1 Declined 1 In review 0 Refused 1/;
  await expectText(card(page, 'Results of the dry run'), counts);
  expect(await stored()).toEqual([]);
  await expectAccessible(page);

  await button(page, 'Import the file').click();
  await expectText(card(page, 'Results'), counts);
  await expectText(
    card(page, 'Rows with a problem'),
    /5 Loan amount \(000s\) .*"viel" is not a number/,
  );
  expect(await stored()).toContainEqual({
    fields: expect.objectContaining({
      requestedAmount: '12500',
      incomeMonthly: '120000',
    }),
  });
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Download CSV' }).click(),
  ]);
  expect(await readFile(await download.path(), 'utf8')).toMatch(/^4,declined,\S+,KYC_FAILED,$/m);

  await page.goto('/imports');
  await expectText(card(page, 'Your imports'), /march.csv .*Completed.*march.csv Dry run/);
  await field(page, 'Saved mapping').selectOption('Broker');
  await choose(page, CSV.replace('viel', '1'));
  await expectText(card(page, 'Preview'), '3 rows, 0 would be refused');
});

test('a file that cannot be read says why', async () => {
  const page = await rig.open(ada, '/imports');
  await choose(page, '%PDF-1.7\n');
  await expectText(page.getByRole('alert'), /PDF/);
});
