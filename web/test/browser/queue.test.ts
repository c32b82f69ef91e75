import { expect, test } from 'vitest';
import { publishFintech } from '../../../server/test/integration/desk/support.ts';
import { borderlineCase, heldCase, highValueCase } from '../../../server/test/support/cases.ts';
import {
  button,
  card,
  expectPath,
  expectRows,
  expectText,
  rows,
  startConsole,
} from '../support/console.ts';

const rig = await startConsole();
const rita = await rig.person('REVIEWER', 'Rita Okafor');
const sam = await rig.person('REVIEWER', 'Sam Lindgren');

test('a reviewer works through the queue by keyboard alone', async () => {
  const page = await rig.open(rita, '/');
  const { keyboard } = page;
  const decision = card(page, 'Decision');
  await expectText(page.getByRole('main'), 'The queue is clear');
  const last = await rig.submit(highValueCase({}, { externalId: 'TWO-DAYS' }));
  const second = await rig.submit(heldCase({}, { externalId: 'ONE-DAY' }));
  const first = await rig.submit(borderlineCase({}, { externalId: 'FOUR-HOURS' }));
  await expectText(
    page.getByRole('main'),
    /FOUR-HOURS .* KES 300,000 Review Due in \d hr Free .* ONE-DAY .* sanctions .* On hold .* TWO-DAYS/,
  );

  async function next(run, reference) {
    await keyboard.press('x');
    await expectPath(page, run.path);
    await expectText(page.getByRole('main'), new RegExp(`${reference} .* Claimed by you`));
  }
  await next(first, 'FOUR-HOURS');
  await keyboard.type('a\n');
  await expectText(decision, 'Approved by Rita Okafor');
  await next(second, 'ONE-DAY');
  await next(last, 'TWO-DAYS');
  await keyboard.type('a\n');
  await expectText(decision, 'Rita Okafor gave the first approval');
  await keyboard.press('x');
  await expectText(page.getByRole('main'), 'No other case is free for you.');

  // The case that was passed over is free again.
  await keyboard.type('gq');
  await expectText(
    page.getByRole('main'),
    /2 cases .* ONE-DAY .* Free .* TWO-DAYS .* Second approval/,
  );
  await next(second, 'ONE-DAY');
  await keyboard.type('cA true match');
  await keyboard.press('Escape');
  await keyboard.type('d\n');
  await expectText(decision, 'Declined by Rita Okafor');
  await sam.api.resume(
    (await sam.api.query(`{ run(id: "${last.id}") { id pause { id } } }`)).run,
    'APPROVE',
  );
  await keyboard.type('gq');
  await expectText(page.getByRole('main'), 'The queue is clear');
});

test('a claim is made, given away and released by keyboard, and others see it live', async () => {
  const run = await rig.submit(borderlineCase());
  const [queue, other] = await Promise.all([rig.open(rita, '/queue'), rig.open(sam, run.path)]);
  await expectText(card(other, 'Decision'), 'Not claimed');
  await expectRows(queue, 1);
  await queue.keyboard.type('jm');
  await expectText(rows(queue), 'You Release');
  await expectText(card(other, 'Decision'), 'Claimed by Rita Okafor');
  expect(await button(other, /Approve|Decline|Release/).count()).toBe(0);
  await other.keyboard.press('x');
  await expectText(other.getByRole('main'), 'No other case is free');

  await queue.keyboard.press('t');
  await queue.locator('dialog select:focus').waitFor();
  await queue.keyboard.type('Sam');
  await queue.keyboard.press('Control+Enter');
  await expectText(card(other, 'Decision'), 'Claimed by you');
  await queue.getByLabel('Claim', { exact: true }).selectOption('free');
  await expectPath(queue, '/queue?claim=free');
  await expectText(queue.getByRole('main'), 'No case matches');
  await other.keyboard.press('r');
  await expectRows(queue, 1);
});

test('an overdue case escalates, and the next case obeys the filters and the policy', async () => {
  await rig.submit(borderlineCase());
  await publishFintech(rig.server, 'strict', 'dueIn: 1 second, commentRequired: true');
  const run = await rig.submit(borderlineCase({}, { product: 'strict' }));
  const page = await rig.open(rita, '/queue?escalated=yes');
  await expectText(page.getByRole('main'), /1 case .* Was due .* Escalated/);
  await button(page, 'Next case').click();
  await expectPath(page, run.path);
  await button(page, 'Approve').click();
  await page.locator('textarea[aria-invalid]:focus').fill('Known customer');
  await button(page, 'Approve').click();
  await expectText(card(page, 'Decision'), 'Approved by Rita Okafor');
  await button(page, 'Next case').click();
  await expectText(page.getByRole('main'), 'No other case is free');
});
