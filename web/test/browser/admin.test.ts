import { afterAll, expect, test } from 'vitest';
import { startProvider } from '../../../server/test/integration/access/provider.ts';
import { apiClient } from '../../../server/test/support/api.ts';
import { newDeployment } from '../../../server/test/support/server.ts';
import { signIn } from '../../../server/test/support/sign-in.ts';
import { button, expectPath, expectText, startConsole } from '../support/console.ts';

// The provider is never brought up, so a sign-in through it comes straight back.
const provider = await startProvider();
afterAll(() => provider.stop());
const rig = await startConsole({
  env: { ...(await newDeployment()), ...provider.env, OIDC_NAME: 'Acme ID' },
});
const admin = await rig.person('ADMIN');

const dialog = (page) => page.getByRole('dialog');
const row = (page, hasText) => page.locator('tbody tr', { hasText });
const viewerOf = (key) =>
  apiClient(rig.server.url, key)
    .query('{ viewer { name } }')
    .then(
      ({ viewer }) => viewer.name,
      () => 'refused',
    );

async function press(page, ...names) {
  for (const name of names) await page.getByRole('button', { name, exact: true }).first().click();
}

async function takeSecret(page) {
  const secret = await dialog(page).locator('[readonly]').inputValue();
  await press(page, 'Done');
  await dialog(page).waitFor({ state: 'detached' });
  expect(await page.content()).not.toContain(secret);
  return secret;
}

test('a person is added, given a role and a new password, disabled and enabled', async () => {
  const page = await rig.open(admin, '/admin/people');
  const email = 'nia@example.com';
  const canSignIn = async (password) => (await signIn(rig.server, { email, password })).ok;
  await press(page, 'Add a person…');
  await dialog(page).getByLabel('Name').fill('Nia Mensah');
  await press(page, 'Add the person');
  await page.locator('[type=email][aria-invalid]:focus').fill(email);
  await page.keyboard.press('Enter');
  const first = await takeSecret(page);
  expect(await canSignIn(first)).toBe(true);

  await press(page, 'Nia Mensah', 'Change role…');
  await dialog(page).getByLabel('Role').selectOption({ label: 'Compliance' });
  await press(page, 'Change the role');
  await expectText(row(page, email), 'Compliance Enabled');
  await press(page, 'Nia Mensah', 'Reset password…', 'Reset the password');
  const second = await takeSecret(page);
  await press(page, 'Nia Mensah', 'Disable…', 'Disable');
  await expectText(row(page, email), 'Disabled');
  expect(await canSignIn(second)).toBe(false);
  await press(page, 'Nia Mensah', 'Enable…', 'Enable');
  await expectText(row(page, email), 'Enabled');
  expect([await canSignIn(first), await canSignIn(second)]).toEqual([false, true]);
});

test("a partner's key is copied once, used, rotated and revoked", async () => {
  const permissions = ['clipboard-read', 'clipboard-write'];
  const page = await rig.open(admin, '/admin/partners', { permissions });
  await press(page, 'Add a partner…');
  await dialog(page).getByLabel('Name').fill('Acme Brokers');
  await press(page, 'Add the partner', 'Acme Brokers', 'New key…');
  await dialog(page).getByLabel('Name').fill('Production');
  await press(page, 'Create the key', 'Copy');
  await expectText(dialog(page), 'Copied.');
  const first = await takeSecret(page);
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(first);
  expect(await viewerOf(first)).toBe('Acme Brokers');

  await page.getByRole('link', { name: 'API keys' }).click();
  await expectText(
    row(page, 'Production'),
    /Acme Brokers · Partner Active (just now|.* ago) in \d mo/,
  );
  await press(page, 'Production', 'Rotate…', 'Make the new key');
  const second = await takeSecret(page);
  expect([await viewerOf(first), await viewerOf(second)]).toEqual(['refused', 'Acme Brokers']);
  await expectText(page.getByRole('table'), /Production .* Active .* Production .* Rotated/);
  await press(page, 'Production', 'Revoke…', 'Revoke the key');
  await expectText(page.getByRole('table'), 'Revoked');
  expect(await viewerOf(second)).toBe('refused');

  await press(page, 'New key…');
  await dialog(page).getByLabel('Name').fill('Warehouse');
  await dialog(page).getByLabel('Role').selectOption({ label: 'Auditor' });
  await press(page, 'Create the key');
  expect(await viewerOf(await takeSecret(page))).toBe('Warehouse');
  await expectText(row(page, 'Warehouse'), 'Auditor Active');
});

test('anyone changes their password and keeps keys, and administration stays shut to them', async () => {
  const person = await rig.person('PARTNER', 'Pat Broker');
  const page = await rig.open(person, '/admin/people');
  await expectText(page.getByRole('main'), 'Your role cannot open this page');
  await page.getByRole('link', { name: 'Your account' }).click();
  const password = 'a much better password';
  await page.getByLabel('Current password').fill(person.password);
  await page.getByLabel('New password').fill(password);
  await press(page, 'Change password');
  await expectText(page.getByRole('main'), 'The two are not the same.');
  await page.getByLabel('Repeat it').fill(password);
  await press(page, 'Change password');
  await expectText(page.getByRole('main'), 'Your password is changed');
  expect((await signIn(rig.server, { ...person, password })).ok).toBe(true);

  await press(page, 'New key…');
  await dialog(page).getByLabel('Name').fill('Laptop');
  await press(page, 'Create the key');
  const key = await takeSecret(page);
  expect(await viewerOf(key)).toBe('Pat Broker');
  await press(page, 'Laptop', 'Revoke…', 'Revoke the key');
  await expectText(row(page, 'Laptop'), 'Revoked');
  expect(await viewerOf(key)).toBe('refused');
});

test('the sign-in page offers the provider, and says why it failed', async () => {
  const page = await rig.open(null, '/audit');
  const link = page.getByRole('link', { name: 'Continue with Acme ID' });
  expect(await link.getAttribute('href')).toBe('/api/auth/oidc/start?next=%2Faudit');
  await link.click();
  await expectPath(page, '/sign-in?error=PROVIDER_UNAVAILABLE');
  await expectText(page.getByRole('alert'), 'Your sign-in provider cannot be reached.');
  expect(await button(page, 'Sign in').count()).toBe(1);
});
