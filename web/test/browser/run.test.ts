import { expect, test } from 'vitest';
import {
  borderlineCase,
  declinedCase,
  heldCase,
  highValueCase,
} from '../../../server/test/support/cases.ts';
import { button, card, expectStates, expectText, startConsole } from '../support/console.ts';

const rig = await startConsole({ limits: { retries: { maxAttempts: 1, firstDelaySeconds: 1 } } });
const rita = await rig.person('REVIEWER', 'Rita Okafor');
const sam = await rig.person('REVIEWER', 'Sam Lindgren');

test('an application is submitted, corrected at its field, watched and approved', async () => {
  const page = await rig.open(rita, '/applications/new');
  await page.getByLabel('Product').selectOption('fintech');
  await page.getByLabel('Credit score').waitFor();
  await button(page, 'Fill in an example').click();
  await page.getByLabel('Credit score').fill('2000');
  await button(page, 'Submit application').click();
  const invalid = page.locator('[aria-invalid=true]:focus');
  expect(await invalid.getAttribute('name')).toBe('creditScore');
  const note = page.locator(`#${await invalid.getAttribute('aria-describedby')}`);
  await expectText(note, /^Credit score .*1,?000/);

  await invalid.fill('620');
  await page.keyboard.press('Enter');
  await expectStates(page, {
    __start__: 'done',
    scoring: 'done',
    review: 'waiting',
    approve: 'idle',
  });
  await expectText(page.getByRole('heading', { level: 1 }), 'Digital loan · KES 300,000');
  await expectText(card(page, 'Scoring'), 'Score 599, approval cut-off 650 below');
  await page.locator('[data-node=compliance]').click();
  await expectText(card(page, 'Compliance'), 'Age 38, minimum age 18 not below');

  expect(await page.content()).not.toContain('Wanjiru');
  await button(page, 'Reveal').click();
  await expectText(card(page, 'Applicant'), 'Full name Wanjiru Otieno');
  const log = await rig.server.admin.query(
    '{ auditEvents(types: ["application.revealed"]) { nodes { actor { name } } } }',
  );
  expect(log.auditEvents.nodes).toEqual([{ actor: { name: rita.name } }]);

  await button(page, 'Approve').click();
  await expectStates(page, {
    review: 'done',
    approve: 'done',
    decline: 'skipped',
    __end__: 'done',
  });
  await expectText(card(page, 'Decision'), 'Approved by Rita Okafor');
  await page
    .locator('[data-edge="review approve"][data-taken=true]')
    .waitFor({ state: 'attached' });
  await expect.poll(() => page.locator('[data-taken=true]').count()).toBe(7);
});

test('a second browser is told who declined, and keeps the comment being typed', async () => {
  const run = await rig.submit(borderlineCase());
  const [first, second] = await Promise.all([rig.open(rita, run.path), rig.open(sam, run.path)]);
  await second.getByLabel('Comment').fill('Payslips look');
  await first.getByLabel('Comment').fill('Income is irregular');
  await first.getByText('Further reasons').click();
  await first.getByLabel('Identity could not be verified').check();
  await button(first, 'Decline').click();

  await expectText(second.getByRole('alert'), 'Rita Okafor declined while you had this case open');
  await expectStates(second, { decline: 'done', approve: 'skipped' });
  await expectText(card(second, 'Decision'), /Declined by Rita Okafor .* Identity could not be/);
  await expectText(card(second, 'Timeline'), 'Rita Okafor declined Income is irregular');
  await second.keyboard.type(' fine');
  expect(await second.getByLabel('Comment').inputValue()).toBe('Payslips look fine');
  expect(await button(second, /Approve|Decline/).count()).toBe(0);
  await expectText(card(first, 'Decision'), 'Declined by Rita Okafor');
  expect(await first.getByRole('alert').count()).toBe(0);
});

test('a replay draws the past, while data-state stays true', async () => {
  const run = await rig.submit(declinedCase({ kycPassed: false }));
  const page = await rig.open(rita, run.path);
  const truth = { compliance: 'done', scoring: 'skipped', review: 'skipped', decline: 'done' };
  await card(page, 'Timeline').getByText('Compliance started').click();
  await expectText(page.locator('[data-node=compliance]'), 'Running');
  await expectText(page.locator('[data-node=scoring]'), 'Not reached');
  await expectStates(page, truth);
  await button(page, 'Step forward').click();
  await expectText(page.locator('[data-node=scoring]'), 'Skipped');
  await expectText(card(page, 'Path'), 'Step 5 of 8');
  await button(page, 'Replay').click();
  await button(page, 'Back to now').waitFor({ state: 'detached' });
  await expectText(page.locator('[data-node=decline]'), 'Done');
});

test('a hold offers no approval, and a second approval takes another person', async () => {
  const page = await rig.open(rita, (await rig.submit(heldCase())).path);
  await expectText(card(page, 'Decision'), /on hold \(“The applicant matched a sanctions list”/);
  expect(await button(page, /Approve|Decline/).allInnerTexts()).toEqual(['Decline']);

  const run = await rig.submit(highValueCase());
  await page.goto(run.path);
  await button(page, 'Approve').click();
  await expectText(card(page, 'Decision'), 'must come from another person');
  expect(await button(page, 'Approve').count()).toBe(0);
  await button(await rig.open(sam, run.path), 'Approve').click();
  await expectText(card(page, 'Decision'), 'Approved by Rita Okafor and Sam Lindgren');
});

test('an auditor only reads, and a partner sees only its own side', async () => {
  const partner = await rig.person('PARTNER');
  const run = await rig.submit(heldCase(), partner.api);
  const auditing = await rig.open(await rig.person('AUDITOR'), run.path);
  await expectText(card(auditing, 'Decision'), 'sanctions list');
  expect(await button(auditing, /Approve|Decline|Reveal|Cancel/).count()).toBe(0);
  expect(await auditing.getByRole('link', { name: 'New application' }).count()).toBe(0);

  const page = await rig.open(partner, run.path);
  await expectStates(page, { policy: 'done', review: 'waiting' });
  expect(await page.locator('body').innerText()).not.toMatch(/hold|fired|Audit|applicant-1/i);
  await button(page, 'Reveal').click();
  await expectText(card(page, 'Applicant'), 'applicant-1');
  await rita.api.resume(run, 'DECLINE');
  await expectText(card(page, 'Decision'), /^Decision Declined · .* Identity and background/);
  await page.goto((await rig.submit(heldCase())).path);
  await expectText(page.getByRole('main'), 'There is no run here that you may see');
});

test('an administrator sees why a run failed, retries it and cancels it', async () => {
  const { catalog, engine } = rig.server.services;
  catalog.workflowOf = () => Promise.reject(new Error('The graph is unavailable'));
  const run = await rig.submit(borderlineCase({}, { waitSeconds: 0 }));
  await engine.waitFor(run.id.slice('run_'.length), 60_000);
  delete catalog.workflowOf;
  const page = await rig.open(await rig.person('ADMIN'), run.path);
  await expectText(page.getByRole('alert'), /The run failed .* The graph is unavailable/);
  await button(page, 'Retry').click();
  await expectStates(page, { review: 'waiting' });
  await button(page, 'Cancel run').click();
  await page.getByRole('dialog').getByLabel('Why').fill('Sent twice');
  await button(page, 'End the run').click();
  await expectStates(page, { scoring: 'done', review: 'skipped', approve: 'skipped' });
  await expectText(card(page, 'Timeline'), 'Test admin cancelled the run Sent twice');
});

test('the node that threw is marked as failed, until a retry passes it', async () => {
  const { catalog } = rig.server.services;
  const [version] = (
    await rig.server.admin.query('{ product(key: "fintech") { policyVersions { id } } }')
  ).product.policyVersions;
  const { policy } = await catalog.version(version.id.slice('pol_'.length));
  const run = await rig.submit(borderlineCase());
  // The decline node asks the policy for each reason that the reviewer chose.
  policy.reasons.get = () => {
    throw new Error('The reasons are unavailable');
  };
  await rita.api
    .resume(run, 'DECLINE', { reasonCodes: ['KYC_FAILED'] })
    .finally(() => delete policy.reasons.get);
  const page = await rig.open(await rig.person('ADMIN'), run.path);
  await expectStates(page, { review: 'done', decline: 'failed' });
  await expectText(card(page, 'Decline'), 'This step failed. The reasons are unavailable');
  await button(page, 'Retry').click();
  await expectStates(page, { decline: 'done', __end__: 'done' });
});

test('text that looks like HTML stays text', async () => {
  const html = '<img src=x onerror="document.title=1"><b id=injected>';
  const run = await rig.submit(
    borderlineCase({ channel: html, fullName: html }, { externalId: html }),
  );
  await rita.api.resume(run, 'APPROVE', { comment: html });
  const page = await rig.open(rita, run.path);
  const injected = page.locator('#injected, main img');
  await button(page, 'Reveal').click();
  for (const name of ['Application', 'Applicant', 'Timeline'])
    await expectText(card(page, name), html);
  expect(await injected.count()).toBe(0);
  await page.getByRole('link', { name: 'Audit events' }).click();
  await button(page, 'Application submitted').click();
  await expectText(page.getByRole('dialog'), `Channel ${html}`);
  expect(await injected.count()).toBe(0);
  await page.goto('/applications');
  await expectText(page.getByRole('table'), html);
  expect(await injected.count()).toBe(0);
});

test('the graph keeps its edges when it is hidden and shown again', async () => {
  const { path } = await rig.submit(borderlineCase());
  const page = await rig.open(rita, path);
  const edges = page.locator('[data-edge]');
  await edges.first().waitFor({ state: 'attached' });
  const count = await edges.count();
  const canvas = page.locator('.canvas');
  await canvas.evaluate((it) => it.style.setProperty('display', 'none'));
  await expect.poll(() => edges.count()).toBe(0);
  await canvas.evaluate((it) => it.style.removeProperty('display'));
  await expect.poll(() => edges.count()).toBe(count);
});
