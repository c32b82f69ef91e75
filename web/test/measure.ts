// Measures the console against a running server, which it fills with invented applications.
// docs/console.md gives the command.
import { setTimeout as sleep } from 'node:timers/promises';
import { apiClient } from '../../server/test/support/api.ts';
import { approvedCase, borderlineCase, declinedCase } from '../../server/test/support/cases.ts';
import { findChromium, launchChromium } from './support/chromium.ts';

const RUNS_PER_SECOND = 100;
const SECONDS = 20;
const DECISIONS = 20;

const { LENDGRAPH_URL: url, LENDGRAPH_API_KEY, ADMIN_EMAIL, ADMIN_PASSWORD } = process.env;
const api = apiClient(url, LENDGRAPH_API_KEY);
const browser = await launchChromium(await findChromium(process.env));

function spread(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (share) => Math.round(sorted[Math.floor(share * (sorted.length - 1))]);
  return `median ${at(0.5)} ms, 99th percentile ${at(0.99)} ms, longest ${at(1)} ms`;
}

async function signedInPage() {
  const page = await browser.newPage({ baseURL: url, viewport: { width: 1440, height: 900 } });
  await page.goto('/sign-in');
  await page.getByLabel('Email').fill(ADMIN_EMAIL);
  await page.getByLabel('Password').fill(ADMIN_PASSWORD);
  await page.keyboard.press('Enter');
  await page.waitForURL('/applications');
  return page;
}

/** From a click in one browser until the other shows the decision. */
async function measureDecisions(first, second) {
  const delays = [];
  for (let round = 0; round < DECISIONS; round++) {
    const { application } = await api.submit(borderlineCase());
    for (const page of [first, second]) {
      await page.goto(`/runs/${application.run.id}`);
      await page.locator('[data-node=review][data-state=waiting]').waitFor();
    }
    const seen = second.waitForFunction(
      () =>
        /Approved\s+by/.test(document.body.textContent) &&
        document.querySelector('[data-node=approve][data-state=done]') &&
        Date.now(),
    );
    const clickedAt = await first.getByRole('button', { name: 'Approve' }).evaluate((button) => {
      button.click();
      return Date.now();
    });
    delays.push((await (await seen).jsonValue()) - clickedAt);
  }
  console.log(`A decision in a second browser, ${DECISIONS} times: ${spread(delays)}`);
}

function recordFrames() {
  const record = { frames: [], longTasks: [] };
  globalThis.record = record;
  new PerformanceObserver((list) =>
    record.longTasks.push(...list.getEntries().map((it) => it.duration)),
  ).observe({ type: 'longtask' });
  const frame = (before) =>
    requestAnimationFrame((now) => {
      if (before) record.frames.push(now - before);
      frame(now);
    });
  frame();
}

async function measureLiveView(page) {
  await page.goto('/live/fintech');
  const endings = page.locator('[data-node=approve], [data-node=review], [data-node=decline]');
  const countIn = (text) => Number(/([\d,]+) run/.exec(text)[1].replaceAll(',', ''));
  const counted = async () =>
    (await endings.allInnerTexts()).reduce((sum, text) => sum + countIn(text), 0);
  await endings.first().waitFor();
  const before = await counted();
  await page.evaluate(recordFrames);
  const cases = [approvedCase, approvedCase, approvedCase, borderlineCase, declinedCase];
  const total = RUNS_PER_SECOND * SECONDS;
  const startedAt = performance.now();
  const sent = [];
  for (let at = 0; at < total; at++) {
    await sleep(Math.max(0, startedAt + (at * 1_000) / RUNS_PER_SECOND - performance.now()));
    sent.push(
      api.query(
        'mutation ($input: ApplicationSubmitInput!) { applicationSubmit(input: $input) { userErrors { code } } }',
        { input: cases[at % cases.length]() },
      ),
    );
  }
  await Promise.all(sent);
  while ((await counted()) < before + total) await sleep(250);
  const rate = Math.round((1_000 * total) / (performance.now() - startedAt));
  const { frames, longTasks } = await page.evaluate(() => globalThis.record);
  console.log(`The live view at ${rate} runs a second, ${frames.length} frames: ${spread(frames)}`);
  console.log(`Tasks over 50 ms: ${longTasks.map(Math.round).join(', ') || 'none'}`);
}

const [first, second] = [await signedInPage(), await signedInPage()];
await measureDecisions(first, second);
await second.close();
await measureLiveView(first);
await browser.close();
