import { afterAll, expect, test } from 'vitest';
import {
  attach,
  documentedCase,
  publishDocumented,
} from '../../../server/test/integration/documents/support.ts';
import {
  wholeCase,
  wholeDeployment,
} from '../../../server/test/integration/evidence/whole-case.ts';
import { paySlip, STATEMENT } from '../../../server/test/unit/documents/support.ts';
import { expectAccessible } from '../support/accessibility.ts';
import { button, card, expectText, startConsole } from '../support/console.ts';

const { bureau, env } = await wholeDeployment();
afterAll(() => bureau.stop());
const rig = await startConsole({ env });
await publishDocumented(rig.server);
const reviewer = await rig.person('REVIEWER', 'Rae Viewer');

async function choose(page, name, buffer) {
  await page.getByLabel('Files').setInputFiles({ name, mimeType: 'application/pdf', buffer });
  await page.getByRole('dialog').getByRole('button', { name: 'Attach' }).click();
}

test('a reviewer attaches a pay slip, reads it beside the case, and accepts its figure', async () => {
  const page = await rig.open(reviewer, (await rig.submit(documentedCase(28000))).path);
  const documents = card(page, 'Documents');
  await expectText(documents, /Required, and not attached: pay slip/);
  await button(page, 'Attach…').click();
  await choose(page, 'page.pdf', Buffer.from('<html></html>'));
  await expectText(page.getByRole('alert'), /page.pdf: The file is not a PDF/);
  await choose(page, 'March.pdf', await paySlip());
  await expectText(documents, /USD 51,000 USD 9,000 \(15%\) below the declared USD 60,000/);

  await button(page, 'page 1, line 7').first().click();
  const canvas = card(page, 'March.pdf').locator('canvas');
  await expect.poll(() => canvas.textContent()).toContain('Zoë Quillfeather');
  const hasInk = (it) =>
    it
      .getContext('2d')
      .getImageData(0, 0, it.width, it.height)
      .data.some((value) => value < 100);
  expect(await canvas.evaluate(hasInk)).toBe(true);

  await button(page, 'Accept…').click();
  await expectText(page.getByRole('dialog'), /4250 a month is 51000 a year/);
  await button(page, 'Save the correction').click();
  await expectText(documents, /Annual income: USD 51,000 As declared/);
  await expectText(page.locator('main'), /The income is low for the amount/);
  await expectAccessible(page);
});

test("a statement's entries stay text, and a locked file says so", async () => {
  const { admin } = rig.server;
  const { application } = await admin.submit(documentedCase(28000));
  const page = await rig.open(reviewer, `/runs/${application.run.id}`);
  await expectText(card(page, 'Documents'), /Required/);
  const statement = STATEMENT.replace('Refund', '<b>Refund</b>');
  await attach(admin, application, 'bank_statement', statement, 'bank.csv');
  await attach(admin, application, 'tax_form', await paySlip({ userPassword: 'x' }), 'tax.pdf');
  await expectText(card(page, 'Documents'), /Closing balance 4,757.49.*tax.pdf Locked/);

  await button(page, 'line 5').click();
  const marked = card(page, 'bank.csv').locator('[aria-current=true]');
  await expectText(marked, /line 5 2025-03-28 <b>Refund<\/b> 19.99 4,757.49/);
  await button(page, 'Show the file').click();
  await expectText(marked, /2025-03-28,<b>Refund<\/b>,19.99,4757.49/);
  await button(page, 'tax.pdf').click();
  await expectText(card(page, 'tax.pdf'), /The PDF is locked. Download it/);
  await page.keyboard.press('Escape');
  await expect.poll(() => card(page, 'tax.pdf').count()).toBe(0);
});

test('the printed case file has the documents, and all else that the case drew on or led to', async () => {
  const { application } = await wholeCase(rig.server);
  const page = await rig.open(reviewer, `/case-files/${application.id}`);
  await button(page, 'Make the case file').click();
  for (const [title, text] of Object.entries({
    Documents: /Pay slip · MARKED.pdf.* Gross pay: 4,250.00 \(page 1, line 7\).* SHA-256 \w{64}/,
    'Sanctions screening': /Match .* Fraud, version 1 .*Quillfeather.* Cleared by Cam/,
    'Outside calls': /bureau · model version v7 .* Bureau score: 620/,
    Offer: /Accepted .* Amount USD 6,000/,
    Repayments: /Paid on Feb 1, 2024 · USD 533/,
    Notices: /Counteroffer .* Delivered .* As it was delivered .*Zoë Quillfeather/,
    'Memos and letters': /Memo · approved by Cam .* Credit memo/,
  })) {
    await expectText(card(page, title), text);
  }
  await expectAccessible(page);
});
