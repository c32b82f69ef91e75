import { expect, test } from 'vitest';
import { ALT, OWN, SDN, UN } from '../../../server/test/integration/sanctions/lists.ts';
import { approvedCase } from '../../../server/test/support/cases.ts';
import { expectAccessible } from '../support/accessibility.ts';
import { button, card, expectText, startConsole } from '../support/console.ts';

const rig = await startConsole();
const officer = await rig.person('COMPLIANCE', 'Cam Plyance');
const reviewer = await rig.person('REVIEWER', 'Rae Viewer');

async function load(page, files) {
  await page.getByLabel('Files').setInputFiles(
    Object.entries(files).map(([name, text]) => ({
      name,
      mimeType: 'text/plain',
      buffer: Buffer.from(text),
    })),
  );
  await page.getByRole('button', { name: 'Load', exact: true }).click();
}

async function rule(page, opener, verb) {
  await button(page, opener).click();
  await page.getByLabel('How you know').fill('Compared the passport');
  await button(page, verb).click();
}

test('compliance loads lists, clears one match, confirms another, and retires a list', async () => {
  const page = await rig.open(officer, '/sanctions');
  await expectText(card(page, 'Live lists'), /No list is live/);
  await button(page, 'Load lists…').click();
  await load(page, { 'alt.csv': ALT });
  await expectText(page.getByRole('alert'), /alt.csv has OFAC's aliases. Load it with its sdn.csv/);
  const own = OWN.replace('Zoë Quillfeather', '<b>Zoë</b> Quillfeather');
  await load(page, { 'alt.csv': ALT, 'sdn.csv': SDN, 'un.xml': UN, 'Fraud.csv': own });
  await expectText(card(page, 'Live lists'), /OFAC SDN, version 1 sdn.csv, alt.csv 3 3 .* Cam Ply/);
  await page.getByLabel('Full name').fill('Zoe Inkwell');
  await button(page, 'Check').click();
  await expectText(card(page, 'Check a name'), /<b>Zoë<\/b> Quillfeather Score 1.00 Matched alias/);

  const first = await rig.submit(approvedCase({ fullName: 'Dmitry Voronkevitch' }));
  const reviewing = await rig.open(reviewer, first.path);
  const seen = card(reviewing, 'Sanctions screening');
  await expectText(
    seen,
    /VORONKEVICH, Dmitri Anatolyevich Score 0.\d\d List OFAC SDN, version 1 Entry 101/,
  );
  expect(await seen.getByRole('button').count()).toBe(0);
  await page.goto(first.path);
  await button(page, 'Clear the match').waitFor();
  await rule(page, 'Clear the match', 'Clear it');
  await expectText(seen, /Match cleared .* Cleared by Cam Plyance .* Compared the passport/);
  await button(reviewing, 'Approve').waitFor();

  await page.goto((await rig.submit(approvedCase({ fullName: 'Zoe Inkwell' }))).path);
  await rule(page, 'Confirm the match', 'Confirm and decline');
  await expectText(card(page, 'Sanctions screening'), /Match confirmed .* Fraud, version 1/);
  await expectText(page.locator('main header').first(), /Declined/);
  await expectAccessible(page);

  await page.goto('/sanctions');
  await button(page, 'Retire Fraud').click();
  await page.getByLabel('Why').fill('Out of date');
  await button(page, 'Retire the list').click();
  await expectText(card(page, 'Earlier versions'), /Fraud, version 1 Retired/);
  await expectAccessible(page);
});
