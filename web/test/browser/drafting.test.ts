import { afterAll, expect, test } from 'vitest';
import {
  hangs,
  rewrites,
  says,
  startModel,
} from '../../../server/test/integration/assistant/stand-in.ts';
import { IDENTITY } from '../../../server/test/integration/assistant/support.ts';
import { borderlineCase, heldCase } from '../../../server/test/support/cases.ts';
import { newDeployment } from '../../../server/test/support/server.ts';
import { expectAccessible } from '../support/accessibility.ts';
import { button, card, expectStates, expectText, startConsole } from '../support/console.ts';

const model = await startModel();
const rig = await startConsole({
  env: { ...(await newDeployment()), ...model.env, LLM_TIMEOUT_SECONDS: '55' },
});
const reviewer = await rig.person('REVIEWER', 'Rae Viewer');
afterAll(() => model.stop());

test("a summary is labelled as a model's or as composed, and stays text", async () => {
  model.replies(says('The score of 599 is <b>marginal</b>.'));
  const page = await rig.open(reviewer, (await rig.submit(borderlineCase())).path);
  await expectText(card(page, 'Summary'), /Written by a model.*599 is <b>marginal<\/b>.*stand-in/);
  await page.goto((await rig.submit(heldCase())).path);
  await expectText(card(page, 'Summary'), /Composed from the rules.*What to check.*never sent/);
});

test('a reviewer starts a letter, watches it loop, compares versions, and edits and approves', async () => {
  model.replies(says('It is marginal.'), rewrites(), hangs);
  const { path } = await rig.submit(borderlineCase(IDENTITY));
  const page = await rig.open(reviewer, path);
  await button(page, 'Draft a letter').click();
  await expectText(card(page, 'Version 1'), /Written by a model.*Dear \{\{name\}\},/);

  await button(page, 'Regenerate…').click();
  await page.getByLabel('Feedback').fill('Be warmer');
  await page.getByRole('dialog').getByRole('button', { name: 'Regenerate' }).click();
  await expectStates(page, { generate: 'running' });
  await expect.poll(() => model.requests.length).toBe(3);
  const request = model.requests[2];
  rewrites((text) => text.replace('Thank you', 'Warm thanks'))(request.response, request);
  await expectText(card(page, 'Version 2'), /Feedback from Rae Viewer Be warmer.*Warm thanks/);
  await page.getByLabel('Compare with').selectOption('Changes from version 1');
  await expectText(page.locator('del'), /^Thank you/);
  await expectText(page.locator('ins'), /^Warm thanks/);
  await expectAccessible(page);

  await button(page, 'Edit…').click();
  const box = page.getByRole('textbox', { name: 'Text' });
  const text = await box.inputValue();
  await box.fill(text.replace('300,000', '900,000'));
  await button(page, 'Approve this text').click();
  await expectText(page.getByRole('alert'), /“KES 900,000” is not a figure/);
  await box.fill(text.replace('Warm thanks', 'Our thanks'));
  await button(page, 'Approve this text').click();
  await button(page, 'Show the final text').click();
  await expectText(card(page, 'Letter to the applicant'), /Dear Zoë Quillfeather,.*Our thanks/);

  await page.getByRole('link', { name: 'Open the case' }).click();
  await expectText(card(page, 'Drafts'), /Letter to the applicant.*Final/);
});

test('a draft is approved as it is, or rejected', async () => {
  model.replies(says('It is marginal.'), rewrites());
  const { path } = await rig.submit(borderlineCase());
  const page = await rig.open(reviewer, path);
  await button(page, 'Draft a memo').click();
  await button(page, 'Approve the draft').click();
  await expectText(card(page, 'Credit memo'), /Rae Viewer approved version 1/);
  await page.goto(path);
  await button(page, 'Draft a memo').click();
  await button(page, 'Reject…').click();
  await button(page, 'Reject the draft').click();
  await expectText(card(page, 'Credit memo'), /Rae Viewer rejected this draft/);
});
