import { afterAll, expect, inject, onTestFinished } from 'vitest';
import { startTestServer } from '../../../server/test/support/server.ts';
import { signedIn } from '../../../server/test/support/sign-in.ts';
import { launchChromium } from './chromium.ts';

/** Generous, because a timeout here only ends a hang. */
const WAIT_MS = 45_000;

/** Every page of every test is watched for script errors, policy violations and outside requests. */
async function watchForFaults(context, origin) {
  const faults = [];
  await context.exposeFunction('reportViolation', (text) => faults.push(text));
  await context.addInitScript(() =>
    addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) =>
      globalThis.reportViolation(`${violatedDirective} blocked ${blockedURI}`),
    ),
  );
  context.on('weberror', (it) => faults.push(it.error().stack));
  context.on('request', (request) => {
    const url = new URL(request.url());
    // The date picker's icon is a data: URL of Chromium's own.
    if (url.origin !== origin && url.protocol !== 'data:') faults.push(`Asked for ${url}`);
  });
  return faults;
}

/** A real server and a real browser, for one test file. */
export async function startConsole(serverOptions = {}) {
  const [server, browser] = await Promise.all([
    startTestServer(serverOptions),
    launchChromium(inject('chromiumPath')),
  ]);
  const people = new Map();

  const rig = {
    server,
    /** One person per role and name, signed in once. */
    async person(role, name = `Test ${role.toLowerCase()}`) {
      if (!people.has(name)) {
        const person = await rig.server.addPerson(role, name);
        people.set(name, { ...person, api: await signedIn(rig.server, person) });
      }
      return people.get(name);
    },
    /** A browser of its own, with this person's cookie or with none. */
    async open(person, path, options = {}) {
      const viewport = { width: 1440, height: 900 };
      const context = await browser.newContext({ baseURL: server.url, viewport, ...options });
      context.setDefaultTimeout(WAIT_MS);
      const faults = await watchForFaults(context, server.url);
      onTestFinished(async () => {
        await context.close();
        expect(faults).toEqual([]);
      });
      if (person) {
        const [, name, value] = /^(.*?)=(.*)$/.exec(person.api.cookie);
        await context.addCookies([{ name, value, url: server.url, httpOnly: true }]);
      }
      const page = await context.newPage();
      await page.goto(path);
      return page;
    },
    /** Submits through the API, and gives the run with the path of its page. */
    async submit(input, client = rig.server.admin) {
      const { application, userErrors } = await client.submit(input);
      expect(userErrors).toEqual([]);
      return { ...application.run, path: `/runs/${application.run.id}` };
    },
  };
  afterAll(async () => {
    await browser.close();
    await rig.server.stop();
  });
  return rig;
}

export const button = (page, name) => page.getByRole('button', { name });
export const rows = (page) => page.locator('tbody tr');
export const expectRows = (page, count) => expect.poll(() => rows(page).count()).toBe(count);
export const card = (page, name) => page.getByRole('region', { name, exact: true });

/** Waits until this part of the page says this, whatever its white space. */
export function expectText(locator, text) {
  const read = async () => (await locator.innerText()).replace(/\s+/g, ' ');
  return expect.poll(read).toMatch(text);
}

export function expectStates(page, states) {
  const read = () =>
    page.$$eval('[data-node]', (nodes) =>
      Object.fromEntries(nodes.map(({ dataset }) => [dataset.node, dataset.state])),
    );
  return expect.poll(read).toMatchObject(states);
}

export function expectPath(page, path) {
  return expect.poll(() => page.url().replace(/^http:\/\/[^/]+/, '')).toBe(path);
}
