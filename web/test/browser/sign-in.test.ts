import { expect, test } from 'vitest';
import { borderlineCase } from '../../../server/test/support/cases.ts';
import { signIn as postSignIn } from '../../../server/test/support/sign-in.ts';
import { button, expectPath, expectStates, expectText, startConsole } from '../support/console.ts';

const rig = await startConsole();

async function signIn(page, { email, password }) {
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill(password);
  await page.locator('button[type=submit]').click();
}

test('a deep link returns to its page after a wrong password and a right one', async () => {
  const person = await rig.server.addPerson('REVIEWER');
  const run = await rig.submit(borderlineCase());
  const page = await rig.open(null, run.path);
  await signIn(page, { ...person, password: 'not-the-password' });
  await expectText(page.getByRole('alert'), 'The email or the password is wrong.');
  await signIn(page, person);
  await expectStates(page, { review: 'waiting' });
  await expectPath(page, run.path);
  expect(await page.evaluate(() => document.cookie)).toBe('');
  expect(await page.getByText('Demo', { exact: true }).count()).toBe(0);

  await button(page, 'Sign out').click();
  await expectPath(page, '/sign-in');
  await page.goto('/applications?status=waiting');
  await signIn(page, person);
  await expectPath(page, '/applications?status=waiting');
});

test('a link cannot send someone to another site after sign-in', async () => {
  // The same server under another name, so that a failure of this test reaches nothing else.
  const elsewhere = `//localhost:${new URL(rig.server.url).port}/audit`;
  const page = await rig.open(null, `/sign-in?next=${encodeURIComponent(elsewhere)}`);
  await signIn(page, await rig.server.addPerson('REVIEWER'));
  await expect.poll(() => page.url()).toBe(`${rig.server.url}/queue`);
});

test('a session that ends elsewhere closes the open page', async () => {
  const person = await rig.person('REVIEWER', 'Leaving Person');
  const page = await rig.open(person, '/audit');
  await page.getByRole('table').waitFor();
  await fetch(`${rig.server.url}/api/auth/sign-out`, {
    method: 'POST',
    headers: {
      'content-type': 'application/json',
      cookie: person.api.cookie,
      origin: rig.server.url,
    },
    body: '{}',
  });
  await expectPath(page, '/sign-in?next=%2Faudit');
});

test('too many wrong passwords are refused with the time to wait', async () => {
  const person = await rig.server.addPerson('REVIEWER');
  const wrong = { ...person, password: 'not-the-password' };
  await Promise.all(Array.from({ length: 8 }, () => postSignIn(rig.server, wrong)));
  const page = await rig.open(null, '/sign-in');
  await signIn(page, person);
  await expectText(page.getByRole('alert'), /Too many attempts. Try again in \d min/);
  expect(await page.getByRole('link', { name: 'Continue with' }).count()).toBe(0);
});

test('a demo is marked, and offers its accounts', async () => {
  const { email, password } = await rig.server.addPerson('AUDITOR', 'Demo auditor');
  const page = await rig.open(null, '/sign-in');
  const json = { demo: true, demoAccounts: [{ role: 'AUDITOR', email, password }] };
  await page.route('/api/console', (route) => route.fulfill({ json }));
  await page.reload();
  await button(page, 'Auditor').click();
  await expectText(page.getByRole('banner'), /Lendgraph Demo .* Demo auditor/);
});
