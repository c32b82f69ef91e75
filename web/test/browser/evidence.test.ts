import { join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from 'vitest';
import { checkAlerts } from '../../../server/src/monitoring/alerts/check.ts';
import { asOwner } from '../../../server/test/integration/evidence/support.ts';
import { addRuns, allCounted, HOUR } from '../../../server/test/integration/monitoring/support.ts';
import {
  approvedCase,
  borderlineCase,
  declinedCase,
  heldCase,
} from '../../../server/test/support/cases.ts';
import { lendgraph, scratchFolder } from '../../../server/test/support/process.ts';
import { newDeployment } from '../../../server/test/support/server.ts';
import {
  button,
  card,
  expectPath,
  expectRows,
  expectText,
  rows,
  startConsole,
} from '../support/console.ts';

const rig = await startConsole({ env: { ...(await newDeployment()), RETENTION_MONTHS: '0' } });
const cora = await rig.person('COMPLIANCE', 'Cora Mensah');
const { db } = rig.server.services;
const dialog = (page) => page.getByRole('dialog');
const link = (page, name) => page.getByRole('link', { name, exact: true });

/** Axe in the dark at 390 px, where tables scroll. It leaves the page that narrow. */
async function expectAccessible(page) {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize({ width: 390, height: 844 });
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze();
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual(
    [],
  );
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
}

async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  const path = join(scratchFolder(), file.suggestedFilename());
  await file.saveAs(path);
  return path;
}

async function caseFilesMade() {
  const [{ count }] = await db.execute(
    `select count(*)::int from audit_events where type = 'case_file.created'`,
  );
  return count;
}

test('a scored case is evaluated again, and its case file verifies and prints', async () => {
  const { product } = await cora.api.query(
    '{ product(key: "personal-loan") { fields { name example } } }',
  );
  const examples = Object.fromEntries(product.fields.map(({ name, example }) => [name, example]));
  const run = await rig.submit({
    product: 'personal-loan',
    fields: { ...examples, purpose: 'small_business', recentInquiries: 0 },
  });
  await cora.api.resume(run, 'APPROVE', { comment: 'Payslips seen' });
  const page = await rig.open(cora, run.path);
  await page.locator('[data-node=scoring]').click();
  const scorecard = page.getByRole('table', { name: 'Scorecard' });
  await expectText(
    scorecard,
    /Credit score 690 Bin: \d+ to \d+ \d+ \d+ .* Base points 374 Score 5[67]\d/,
  );
  const onRunPage = await scorecard.innerText();
  await button(page, 'Evaluate again').click();
  await expectText(card(page, 'Evidence'), /Assessment 1 .* Matches \d+ rules compared/);
  const caseFile = await download(page, 'Download');
  await expectAccessible(page);

  await link(page, 'Printable page').click();
  await button(page, 'Make the case file').waitFor();
  await page.reload();
  await button(page, 'Make the case file').click();
  await expectText(card(page, 'Disposition'), 'Approved by Cora Mensah');
  expect(await caseFilesMade()).toBe(2);
  await expectText(card(page, 'Fields, version 1'), 'Casey Thornbury');
  await expectText(card(page, 'Assessment 1'), /SHA-256 of the inputs [0-9a-f]{64}/);
  expect(await scorecard.innerText()).toBe(onRunPage);
  await expectText(
    card(page, 'What people did, and why'),
    /Approved · Cora Mensah .* Payslips seen/,
  );
  await expectText(card(page, 'Policy version 1'), /Graph revision .* product: personal-loan/);
  await expectAccessible(page);
  await page.emulateMedia({ media: 'print' });
  expect(await page.locator('button:visible, a:visible').count()).toBe(0);
  await page.emulateMedia({ media: 'screen' });

  await page.goto('/audit?type=case_file.created');
  await button(page, 'Checkpoint and public key').click();
  const key = await download(page, 'Download the public key');
  const checkpoint = await download(page, 'Download the checkpoint');
  const live = { LENDGRAPH_URL: rig.server.url, LENDGRAPH_API_KEY: rig.server.adminKey };
  const verified = Promise.all([
    lendgraph(['audit', 'verify', caseFile, '--key', key]).ended,
    lendgraph(['audit', 'verify', '--key', key, '--checkpoint', checkpoint], live).ended,
  ]);
  await page.keyboard.press('Escape');
  await dialog(page).waitFor({ state: 'detached' });
  await button(page, 'Case file made').first().click();
  await button(page, 'Prove that it is in the log').click();
  await expectText(dialog(page), 'Included.');
  await expectAccessible(page);
  expect(await verified).toMatchObject([{ code: 0 }, { code: 0 }]);
});

test('an applicant is found off the URL, held, released and erased', async () => {
  const email = 'wanjiru@example.com';
  const run = await rig.submit(heldCase({ email }, { externalId: 'PRIVATE-1' }));
  await cora.api.resume(run, 'DECLINE', { comment: 'Spoke to Wanjiru' });
  await rig.submit(heldCase());
  const page = await rig.open(cora, '/applications');
  const search = page.getByLabel('Applicant ID or email');
  await search.fill(email.toUpperCase());
  await search.press('Enter');
  await expectRows(page, 1);
  const kept = () =>
    JSON.stringify([
      navigation.entries().map(({ url }) => url),
      history.state,
      sessionStorage,
      localStorage,
    ]);
  await link(page, 'PRIVATE-1').click();

  const withReason = async (opener) => {
    await button(page, opener).click();
    await dialog(page).getByLabel('Reason').fill('Dispute 14');
    await page.keyboard.press('Control+Enter');
  };
  await withReason('Place a legal hold');
  await expectText(
    card(page, 'Retention'),
    /kept until \w+ \d+, \d{4} Legal hold Placed .* Dispute 14/,
  );
  expect(await page.evaluate(kept)).not.toMatch(/wanjiru/i);
  await button(page, 'Erase…').click();
  await expectText(dialog(page), /cannot be erased.* legal hold since \w+ \d+, \d{4}/);
  await page.keyboard.press('Escape');
  await dialog(page).waitFor({ state: 'detached' });
  await withReason('Release the legal hold');
  await expectText(card(page, 'Retention'), 'Legal hold None');

  await button(page, 'Reveal').click();
  await expectText(card(page, 'Applicant'), email);
  await button(page, 'Erase…').click();
  await button(page, 'Erase for good').click();
  await expectText(dialog(page), 'Type the word');
  await page.keyboard.type('erase\n');
  await expectText(page.getByRole('main'), 'Personal data erased');
  expect(await page.getByRole('main').innerText()).not.toMatch(/wanjiru|PRIVATE-1/i);
  await expectText(card(page, 'Decision'), 'Declined by Cora Mensah');

  await page.goBack();
  await expectText(page.getByRole('main'), 'No application matches');
  await link(page, 'Show them all').click();
  await expectText(rows(page).nth(1), /Retail bank loan Erased .* Declined/);
});

test('the overview gives the figures of known applications, and its alerts', async () => {
  const branch = { channel: 'branch' };
  const submit = (make) => rig.submit(make(branch));
  const [referred] = await Promise.all(
    [borderlineCase, borderlineCase, approvedCase, approvedCase, declinedCase].map(submit),
  );
  await cora.api.resume(referred, 'APPROVE');
  await allCounted(rig.server);
  const page = await rig.open(cora, '/overview?by=channel');
  await link(page, 'branch').click();
  await expectPath(page, '/overview?by=channel&channel=branch');
  await expectText(
    card(page, 'Key figures'),
    /Applications 5 1 still open Approval rate 75.0% 3 of 4 decided Decline rate 25.0% .* Review rate 40.0% 2 of 5 assessed .* Waiting now 1 /,
  );
  await expectText(card(page, 'Breakdown'), 'branch 5 3 0 1 1 75.0% 25.0% 40.0% 0');
  await expectText(card(page, 'Rules that fired'), /Scoring 2 40.0%/);
  await expectText(card(page, 'Overrides'), /0 of 1 decision .* Approved on referral 1/);
  await expectText(
    card(page, 'Time to decision, and queue age'),
    /by the policy 3 .* by a person 1 /,
  );
  await expectText(card(page, 'Node latency'), /Scoring 5 /);
  await page
    .getByRole('img', { name: 'by outcome: Approved 3, Counteroffered 0, Declined 1, Open 1' })
    .waitFor();

  // Far ahead, so that the server's own check neither raises nor clears it.
  const at = Date.parse('2200-01-10T00:30:00Z');
  const runs = (length, run) => Array.from({ length }, () => run);
  await addRuns(rig.server, 'fintech', [
    ...runs(500, { at: at - 48 * HOUR, tookMs: 1 }),
    ...runs(200, { at }),
  ]);
  await checkAlerts(db, new Date(at));
  await expectText(card(page, 'Open alerts'), /Review rate .* referred 100.0% of 200 applications/);
  await expectAccessible(page);
  await button(page, 'Show as a table').click();
  await expectRows(card(page, 'Over time'), 7);
});

// Last, because it leaves the log broken.
test('the audit page says when sealing has stopped', async () => {
  await asOwner(db, 'delete from audit_head');
  await rig.server.as('AUDITOR');
  const page = await rig.open(cora, '/audit');
  await expectText(page.getByRole('alert').first(), /Sealing has stopped .* waiting to be sealed/);
});
