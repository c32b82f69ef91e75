import { afterAll, expect, test } from 'vitest';
import { answers, sends, startService } from '../../../server/test/integration/scoring/stand-in.ts';
import { bureauPolicy, publish } from '../../../server/test/integration/scoring/support.ts';
import { EXAMPLE, GRAPHS, start } from '../../../server/test/integration/workflows/support.ts';
import { newDeployment } from '../../../server/test/support/server.ts';
import { expectAccessible } from '../support/accessibility.ts';
import { button, card, expectStates, expectText, startConsole } from '../support/console.ts';

const bureau = await startService();
afterAll(() => bureau.stop());
const rig = await startConsole({
  env: {
    ...(await newDeployment()),
    WORKFLOWS: `${EXAMPLE},${GRAPHS}`,
    POLICY_SECOND_APPROVAL: 'false',
    SCORING_BUREAU_URL: bureau.url,
    SCORING_BUREAU_REGION: 'eu',
    SCORING_BUREAU_ATTEMPTS: '1',
  },
});
const { admin } = rig.server;
const reviewer = await rig.person('REVIEWER');
const node = (page, name) => page.locator(`[data-node="${name}"]`);

test("a lender's workflow is found, watched, started and answered", async () => {
  const page = await rig.open(reviewer, '/workflows');
  const dialog = page.getByRole('dialog');
  await start(admin, 'customer-messages', { message: 'Is this fraud?' });
  await expectText(page.getByRole('row', { name: 'Customer messages' }), '1 waiting');
  await page.getByRole('link', { name: 'Customer messages' }).click();
  await expectText(node(page, 'approve'), '0 visits');
  await start(admin, 'customer-messages', { message: 'Hello' });
  await expectText(node(page, 'approve'), '1 visit');
  await expectText(card(page, 'Runs'), /Completed.*Waiting Escalate/);

  await button(page, 'Start a run…').click();
  await button(dialog, 'Start the run').click();
  await expectText(dialog, 'Message is required.');
  await dialog.getByLabel('Message').fill('<b>A refund</b>, PLEASE');
  await button(dialog, 'Start the run').click();
  await expectStates(page, { sort: 'done', escalate: 'waiting', approve: 'skipped' });
  await expectText(card(page, 'Waiting for a person'), /mentions refund.*<b>A refund<\/b>, PLEASE/);
  await page.getByLabel('Comment').fill('Too late');
  await expectAccessible(page);
  await button(page, 'Decline').click();
  await expectText(card(page, 'State'), 'Outcome declined');
  await expectText(card(page, 'Timeline'), 'Test reviewer declined Too late');
  await page.getByRole('link', { name: 'All its runs' }).click();
  await expectText(node(page, 'sort'), '3 visits');
  await expectAccessible(page);
});

test('parallel branches, a loop and a form are drawn and answered', async () => {
  const page = await rig.open(reviewer, `/runs/${(await start(admin, 'two-pauses')).id}`);
  const [dialog, question] = [page.getByRole('dialog'), card(page, 'Waiting for a person')];
  await expectStates(page, { left: 'waiting', join: 'idle' });
  await button(question, 'Approve').click();
  await expectStates(page, { left: 'done', right: 'waiting', join: 'idle' });
  await expectText(question, 'right');
  await button(question, 'Decline').click();
  await expectText(card(page, 'State'), 'left APPROVE, right DECLINE, join');

  await page.goto(`/runs/${(await start(admin, 'rewrite')).id}`);
  await button(question, 'Regenerate').click();
  await expectText(node(page, 'judge'), '×2');
  await button(question, 'Edit…').click();
  await dialog.getByLabel('Text').fill('Better');
  await button(dialog, 'Send this text').click();
  await expectText(card(page, 'State'), 'write, write, Better');

  await page.goto(`/runs/${(await start(admin, 'form')).id}`);
  await button(question, 'Answer…').click();
  await dialog.getByLabel('Limit').fill('0');
  await button(dialog, 'Send the answer').click();
  await expectText(dialog, 'Limit: Too small');
  await dialog.getByLabel('Limit').fill('12');
  await button(dialog, 'Send the answer').click();
  await expectText(card(page, 'State'), 'Count 12');
});

test("a case shows its outside calls, and another workflow's run on it decides nothing", async () => {
  await publish(admin, bureauPolicy());
  bureau.replies(sends(503), answers({ bureauScore: 700 }));
  const run = await rig.submit({ product: 'bureau-loan', fields: { requestedAmount: 900 } });
  const page = await rig.open(reviewer, run.path);
  const [dialog, calls] = [page.getByRole('dialog'), card(page, 'Outside services')];
  await expectText(calls, 'No answer The service answered 503. 1 request');
  await expectText(node(page, 'call-credit'), 'No answer');
  await button(page, 'Run the policy again…').click();
  await button(dialog, 'Run it again').click();
  await expectText(calls, /Answered Bureau score 700 .*Model v7 .*Full name 1 earlier call/);
  await expectText(
    card(page, 'Timeline'),
    /Bureau gave no usable answer.*had the policy run again.*Bureau answered, with model v7/,
  );
  await button(card(page, 'Decision'), 'Approve').click();
  await expectText(card(page, 'Decision'), 'Approved by Test reviewer');

  await button(card(page, 'Workflows'), 'On a case…').click();
  await button(dialog, 'Start the run').click();
  await button(card(page, 'Waiting for a person'), 'Decline').click();
  await expectText(card(page, 'Timeline'), 'Run completed');
  await page.goBack();
  await expectText(card(page, 'Workflows'), /On a case .* Completed/);
  await expectText(card(page, 'Decision'), 'Approved by Test reviewer');
  expect(await card(page, 'Decision').innerText()).not.toContain('contest');
  await expectAccessible(page);
});
