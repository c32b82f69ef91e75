import { expect, test } from 'vitest';
import {
  answering,
  startReceiver,
  verified,
} from '../../../server/test/integration/partners/receiver.ts';
import { developmentSettings } from '../../../server/test/integration/partners/support.ts';
import { approvedCase } from '../../../server/test/support/cases.ts';
import { expectAccessible } from '../support/accessibility.ts';
import { expectPath, expectText, rows, startConsole } from '../support/console.ts';

const rig = await startConsole({ env: await developmentSettings() });
const partner = await rig.server.as('PARTNER', 'Example Broker');

async function press(page, ...names) {
  for (const name of names) await page.getByRole('button', { name, exact: true }).first().click();
}

test('an administrator adds an endpoint, sees a delivery fail, rotates and redelivers', async () => {
  const receiver = await startReceiver(answering(503, { 'retry-after': '3600' }));
  const page = await rig.open(await rig.person('ADMIN'), '/webhooks');
  const dialog = page.getByRole('dialog');
  async function takeSecret() {
    const secret = await dialog.locator('[readonly]').inputValue();
    await press(page, 'Done');
    return secret;
  }
  await press(page, 'Add an endpoint…');
  await dialog.getByLabel('For').selectOption({ label: 'Example Broker: its own applications' });
  await dialog.getByLabel('URL').fill('example');
  await dialog.getByLabel('Every type').uncheck();
  await press(page, 'Add the endpoint');
  await expectText(dialog, 'The URL must look like');
  await dialog.getByLabel('URL').fill(receiver.url);
  await press(page, 'Add the endpoint');
  const first = await takeSecret();
  await rig.submit(approvedCase({}, { externalId: 'order-7' }), partner);
  await page.getByRole('link', { name: receiver.url }).click();
  await expectText(rows(page), 'order-7 Retrying The endpoint answered 503.');
  expect(verified(first, receiver.requests[0]).type).toBe('application.decided');

  await press(page, 'Rotate secret…', 'Make the new secret');
  const second = await takeSecret();
  receiver.respond = answering(200);
  await press(page, 'Application decided', 'Redeliver');
  await expectText(dialog, /Delivered.*answered 200.*answered 503/);
  expect(verified(second, receiver.requests[1])).toEqual(verified(first, receiver.requests[0]));
  await page.keyboard.press('Escape');
  await press(page, 'Send a test event');
  await receiver.until(3);
  await press(page, 'Disable');
  await expectText(page.getByRole('main'), 'Nothing is sent until it is enabled');
  await expectAccessible(page);
  await press(page, 'Delete…', 'Delete the endpoint');
  await expectPath(page, '/webhooks');
  await expectText(page.getByRole('main'), 'No endpoints yet');
});

test('GraphiQL asks no other host for anything, and each example tab runs', async () => {
  const page = await rig.open(null, '/graphql');
  await expectText(page.locator('#caller'), 'Paste a key');
  await page.getByLabel('API key').fill(partner.key);
  await press(page, 'Use key');
  await page.getByText('Calling as Example Broker').waitFor();
  await expectText(page.getByRole('tab', { selected: true }), 'Products');
  const result = page.locator('.result-window');
  async function run(name) {
    await page.getByRole('tab').filter({ hasText: name }).click();
    await expectText(page.locator('.graphiql-query-editor'), name);
    // GraphiQL learns the operation's name a moment after the tab has changed, and shows no sign.
    do {
      await page.waitForTimeout(300);
      await page.locator('.graphiql-execute-button').click();
      await page.waitForTimeout(300);
    } while ((await result.innerText()).includes('Cannot infer operation'));
  }
  for (const [name, answer] of [
    ['Products', '"key": "basic"'],
    ['Submit', '"outcome": "APPROVED"'],
    ['Applications', '"status": "COMPLETED"'],
    ['Webhooks', '"nodes": []'],
  ]) {
    await run(name);
    await expectText(result, answer);
  }
  await run('Live');
  // It shows what happens once the server has taken the subscription.
  const shown = () => rig.submit(approvedCase(), partner).then(() => result.innerText());
  await expect.poll(shown, { interval: 250 }).toContain('RUN_COMPLETED');
  await page.getByRole('button', { name: /Documentation/ }).click();
  await page.getByText('Root Types').waitFor();
});
