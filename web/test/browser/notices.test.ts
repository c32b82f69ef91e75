import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import {
  declinedLoan,
  setTemplate,
  textOfPdf,
} from '../../../server/test/integration/notices/support.ts';
import { expectAccessible } from '../support/accessibility.ts';
import { button, card, expectRows, expectText, rows, startConsole } from '../support/console.ts';

const rig = await startConsole();
const link = (page, name) => page.getByRole('link', { name, exact: true });

test('compliance sets the details and a template, and an overdue notice is read and delivered', async () => {
  const partner = await rig.person('PARTNER');
  await rig.submit({ ...declinedLoan(), externalId: 'L-1' }, partner.api);
  await partner.api.query('{ notices { totalCount } }');
  await rig.server.services.db.execute(`update notices set due_at = now() - interval '2 days'`);
  const page = await rig.open(await rig.person('COMPLIANCE'), '/notices');
  const [main, preview, dialog] = [
    page.locator('main'),
    card(page, 'Preview'),
    page.getByRole('dialog'),
  ];
  await expectText(
    main,
    /No notice can go out.*1 notice is overdue.*L-1.*Overdue Was due 2 days ago/,
  );
  await rig.submit({ ...declinedLoan(), externalId: 'L-2' });
  await expectRows(page, 2);

  await link(page, 'Set them').click();
  await page.getByLabel("Lender's name").fill('Sample <b>& Co.');
  await expectText(preview, "Sample <b>& Co. [Lender's address]");
  await button(page, 'Save').click();
  await expectText(main, "Regulator's name is required");
  await page.getByLabel("Lender's address").fill('1 Sample Street');
  await page.getByLabel("Regulator's name").fill('Sample Regulator');
  await page.getByLabel("Regulator's address").fill('2 Sample Mall');
  await button(page, 'Save').click();
  await expectText(main, 'Saved, for the notices not yet issued');

  await link(page, 'Decline template').click();
  const editor = page.getByLabel("The template's text");
  await editor.press('Control+End');
  await page.keyboard.insertText('\nYours, {{ lender.nam }}');
  await expectText(preview, 'Did you mean lender.name?');
  for (const key of ['ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'e']) await editor.press(key);
  await expectText(preview, 'Yours, Sample <b>& Co.');
  await setTemplate(rig.server.admin, { kind: 'DECLINE', source: null });
  await button(page, 'Save').click();
  await button(page, 'Save over it').click();
  await expectText(main, 'Version 2, saved');
  await expectAccessible(page);

  await link(page, 'List').click();
  await link(page, 'L-1').click();
  const panel = card(page, 'Notices');
  await expectText(panel, /Decline Overdue.*inquiries.*The credit-report section lacks/);
  const [letter] = await Promise.all([
    page.context().waitForEvent('page'),
    link(panel, 'Read').click(),
  ]);
  await expectText(letter.locator('main'), /Dear Zoë Łukasiewicz-Nguyễn.*Yours, Sample <b>& Co./);
  await letter.close();
  const [file] = await Promise.all([page.waitForEvent('download'), link(panel, 'PDF').click()]);
  expect(await textOfPdf(await readFile(await file.path()))).toContain('Yours, Sample <b>& Co.');
  await button(panel, 'Reissue').waitFor();

  const own = await rig.open(partner, '/notices');
  await expectRows(own, 1);
  await button(rows(own), 'Record delivery…').click();
  await own.getByLabel('When').fill('2020-01-01');
  await button(own, 'Record it').click();
  await expectText(own.getByRole('dialog'), 'That is before the notice was made');
  await own.getByLabel('When').fill(await own.evaluate(() => new Date().toLocaleDateString('sv')));
  await button(own, 'Record it').click();
  await expectText(own.locator('main'), 'No notice is owed');
  await expectText(panel, /Delivered By post, .*\(late\) · Recorded by Test partner/);

  await page.goto('/notices');
  await expectRows(page, 1);
  await expectAccessible(page);
  await link(page, 'L-2').click();
  await button(panel, 'Waive…').click();
  await dialog.getByLabel('Why').fill('A test application');
  await button(dialog, 'Waive it').click();
  await expectText(panel, 'Not needed Compliance waived it');
});
