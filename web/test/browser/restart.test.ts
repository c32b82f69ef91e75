import { expect, test } from 'vitest';
import { approvedCase, borderlineCase } from '../../../server/test/support/cases.ts';
import { startTestServer } from '../../../server/test/support/server.ts';
import { button, card, expectStates, expectText, startConsole } from '../support/console.ts';

const rig = await startConsole();
const reviewer = await rig.person('REVIEWER');
const notice = (page) => page.getByText('Connection lost');

test('open pages show a restart, and then catch up with nothing missed or doubled', async () => {
  const run = await rig.submit(borderlineCase({}, { externalId: 'RESTART-1' }));
  const paths = [run.path, '/live/fintech', '/applications'];
  const pages = await Promise.all(paths.map((path) => rig.open(reviewer, path)));
  const [page, live, list] = pages;
  await page.getByLabel('Comment').fill('Half a thought');
  await expectText(live.locator('[data-node=scoring]'), '1 run ');
  // Seen by subscription, so going on from the first cursor would count it again.
  await rig.submit(approvedCase());
  await expectText(live.locator('[data-node=scoring]'), '2 runs');
  await expectText(list.getByRole('main'), '2 applications');

  const { env, restartEnv } = rig.server;
  await rig.server.stop();
  for (const each of pages) await notice(each).waitFor();
  await button(page, 'Decline').click();
  await card(page, 'Decision').getByText('The server cannot be reached.').waitFor();

  // On another port, so that the pages can learn of this only by catching up.
  const other = await startTestServer({ env });
  await other.admin.resume(run, 'APPROVE');
  await other.admin.submit(approvedCase());
  await other.stop();
  rig.server = await startTestServer({ env: restartEnv });

  for (const each of pages) await notice(each).waitFor({ state: 'detached' });
  await expectStates(page, { review: 'done', approve: 'done', __end__: 'done' });
  await expectText(card(page, 'Decision'), 'Approved by Administrator');
  expect(await page.getByLabel('Comment').inputValue()).toBe('Half a thought');
  const stored = await rig.server.admin.query(
    'query ($id: ID!) { run(id: $id) { transitions { kind } } }',
    { id: run.id },
  );
  expect(await card(page, 'Timeline').getByRole('listitem').count()).toBe(
    stored.run.transitions.length,
  );
  await expectText(list.locator('tr', { hasText: 'RESTART-1' }), 'Approved');
  await expectText(live.locator('[data-node=approve]'), '3 runs');
  await expectText(live.locator('[data-node=scoring]'), '3 runs');
});

test('a link that goes silent is noticed and replaced', async () => {
  const run = await rig.submit(borderlineCase());
  const page = await rig.open(reviewer, '/sign-in');
  let isSilent = false;
  let isSubscribed = false;
  await page.routeWebSocket('/graphql', (socket) => {
    const server = socket.connectToServer();
    server.onMessage((message) => isSilent || socket.send(message));
    socket.onMessage((message) => {
      isSubscribed ||= message.includes('RunTransitions');
      server.send(message);
    });
  });
  await page.clock.install();
  await page.goto(run.path);
  await expect.poll(() => isSubscribed).toBe(true);
  const skipAhead = async () => {
    await page.clock.fastForward(1_000);
    return notice(page).isVisible();
  };

  isSilent = true;
  await reviewer.api.resume(run, 'DECLINE');
  await expect.poll(skipAhead).toBe(true);
  isSilent = false;
  await expectStates(page, { decline: 'done' });
  await notice(page).waitFor({ state: 'detached' });
});
