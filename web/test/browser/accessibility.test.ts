import { expect, test } from 'vitest';
import { declinedCase, heldCase, highValueCase } from '../../../server/test/support/cases.ts';
import { expectAccessible, NARROW } from '../support/accessibility.ts';
import { button, startConsole } from '../support/console.ts';

const rig = await startConsole();
const admin = await rig.person('ADMIN');
const long = 'W'.repeat(100);
const referred = await rig.submit(highValueCase({ channel: long }, { externalId: long }));
const declined = await rig.submit(declinedCase({ kycPassed: false }));

const looped = await rig.submit(heldCase());
const correction = { fields: { annualIncome: 130000 }, comment: long, evidence: long };
const corrected = await admin.api.resume(looped, 'CORRECT', correction);
await admin.api.resume(corrected.run, 'REQUEST_INFORMATION', {
  message: long,
  requestFields: ['kycPassed'],
});
await rig.server.as('PARTNER', long);

const shows = (selector) => (page) => page.locator(selector).first().waitFor();

const opens =
  (...names) =>
  async (page) => {
    for (const name of names) await button(page, name).first().click();
    await shows('dialog[open]')(page);
  };

const PAGES = {
  'sign-in': ['/sign-in', shows('form')],
  applications: ['/applications', shows('table')],
  'a form with errors': [
    '/applications/new?product=healthcare',
    async (page) => {
      await button(page, 'Submit application').click();
      await shows('[aria-invalid]')(page);
    },
  ],
  'a waiting run': [
    referred.path,
    async (page) => {
      await page.getByText('Further reasons').click();
      await shows('[data-edge]')(page);
    },
  ],
  'a declined run in replay': [declined.path, (page) => button(page, 'Step back').click()],
  'a corrected run that waits for information': [looped.path, shows('ins')],
  'a correction': [referred.path, opens('Correct fields')],
  'the queue': ['/queue', shows('table')],
  people: ['/admin/people', shows('table')],
  'a partner': ['/admin/partners', opens(long)],
  'API keys': ['/admin/keys', shows('table')],
  'the account': ['/account', shows('form')],
  'the live view': ['/live/fintech', shows('table')],
  'the audit log': [`/audit?type=node.finished`, shows('table')],
  'an audit event': [
    '/audit?type=node.finished',
    (page) => button(page, 'Node finished').first().click(),
  ],
  'the overview': ['/overview', shows('table')],
  'a missing page': ['/nowhere', shows('h1')],
};

test.for(Object.keys(PAGES))('%s passes axe in both themes, and fits 390 px', async (name) => {
  const [path, prepare] = PAGES[name];
  const page = await rig.open(name === 'sign-in' ? null : admin, path, { reducedMotion: 'reduce' });
  await prepare(page);
  await expectAccessible(page);
});

test('a chosen theme outlasts a reload', async () => {
  const page = await rig.open(admin, '/applications', { viewport: NARROW });
  const scheme = () => page.evaluate(() => getComputedStyle(document.documentElement).colorScheme);
  await button(page, 'Menu').click();
  await button(page, 'Switch theme').click();
  await page.reload();
  await expect.poll(scheme).toBe('dark');
});

test('the content security policy allows no inline script and no other origin', async () => {
  const policy = (await fetch(`${rig.server.url}${referred.path}`)).headers.get(
    'content-security-policy',
  );
  expect(policy).toMatch(/script-src 'self' 'sha256-[^' ]+'(;|$)/);
  expect(policy).toMatch(/default-src 'self'(;|$)/);
  expect(policy).toMatch(/connect-src 'self'(;|$)/);
});
