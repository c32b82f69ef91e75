import { afterAll, expect, onTestFinished, test } from 'vitest';
import { checkAlerts } from '../../../src/monitoring/alerts/check.ts';
import { prune } from '../../../src/webhooks/outbox.ts';
import { ATTEMPTS_PER_ENDPOINT } from '../../../src/webhooks/sender.ts';
import { approvedCase, borderlineCase, declinedCase, heldCase } from '../../support/cases.ts';
import { startTestServer } from '../../support/server.ts';
import { answer, contest, person, read, submitted } from '../desk/support.ts';
import { addRuns, HOUR } from '../monitoring/support.ts';
import { answerOffer, apply, publishPriced } from '../offers/support.ts';
import { answering, hanging, startReceiver, verified } from './receiver.ts';
import { developmentSettings, listen, mutate } from './support.ts';

const server = await startTestServer({ env: await developmentSettings() });
const other = await startTestServer({ env: server.env });
afterAll(() => Promise.all([server.stop(), other.stop()]));
const { admin } = server;
const { db } = server.services;
const reviewer = await person(server, 'REVIEWER');

const DECISIONS = 'eventTypes: [APPLICATION_DECIDED]';
const uuidOf = (id) => id.split('_')[1];
const idOf = async (api) => (await api.query('{ viewer { id } }')).viewer.id;
const sendTest = (api, { id }) => mutate(api, `webhookEndpointTest(id: "${id}")`);
const update = (api, { id }, input) =>
  mutate(api, `webhookEndpointUpdate(id: "${id}", input: { ${input} })`);

/** An endpoint that goes before its receiver does, so that nothing is sent to a port given up. */
async function hookOf(api, options) {
  const hook = await listen(api, options);
  onTestFinished(() => mutate(admin, `webhookEndpointDelete(id: "${hook.id}")`));
  return hook;
}

/** Waits until the endpoint's deliveries have been made from all that is committed. */
async function caughtUp({ id }) {
  await server.services.auditLog.catchUp();
  const query = `select from webhook_endpoints
    where id = '${uuidOf(id)}' and position < (select max(index) from audit_log)`;
  await expect.poll(async () => (await db.execute(query)).length).toBe(0);
}

test('the standardwebhooks library verifies deliveries, which hold nothing identifying or internal', async () => {
  const partner = await server.as('PARTNER');
  await submitted(partner, approvedCase());
  const hook = await hookOf(partner, {
    input: 'eventTypes: [APPLICATION_DECIDED, APPLICATION_INFORMATION_REQUESTED]',
  });
  await submitted(await server.as('PARTNER'), approvedCase());
  const held = heldCase({ applicantId: 'SECRET', fullName: 'SECRET' }, { externalId: 'SECRET' });
  const { id, run } = await submitted(partner, held);
  const request = { requestFields: ['taxId'], message: 'SECRET' };
  const asked = await answer(reviewer, run, 'REQUEST_INFORMATION', request);
  const back = await answer(partner, asked, 'SUPPLY_INFORMATION', { fields: { taxId: 'SECRET' } });
  await answer(reviewer, back, 'DECLINE', { comment: 'SECRET' });
  await caughtUp(hook);
  await hook.expectDeliveries([{ status: 'DELIVERED' }, { status: 'DELIVERED' }]);

  const { application } = await partner.query(
    `{ application(id: "${id}") { decision { decidedAt reasons { code text } } } }`,
  );
  const { decidedAt, reasons } = application.decision;
  const about = { applicationId: id, product: 'banking', runId: run.id };
  expect(hook.events()).toEqual([
    {
      type: 'application.information_requested',
      timestamp: expect.any(String),
      data: { ...about, pauseId: asked.pause.id, fields: ['taxId'], dueAt: expect.any(String) },
    },
    {
      type: 'application.decided',
      timestamp: decidedAt,
      data: { ...about, outcome: 'DECLINED', reasons },
    },
  ]);
  expect(reasons).not.toEqual([]);
  expect(JSON.stringify(hook.events())).not.toMatch(/SECRET|sanction/i);
  const [first] = hook.requests;
  expect(() => verified(hook.secret, { ...first, body: `${first.body} ` })).toThrow(/signature/);
});

test('a contest sends a second decision only if it takes effect', async () => {
  const partner = await server.as('PARTNER');
  const hook = await hookOf(partner, { input: DECISIONS });
  const [kept, overturned] = await Promise.all(
    [1, 2].map(() => submitted(partner, declinedCase())),
  );
  await answer(partner, (await contest(partner, kept)).run, 'WITHDRAW');
  await answer(reviewer, (await contest(partner, overturned)).run, 'APPROVE', { comment: 'Fine' });
  await caughtUp(hook);
  await hook.expectDeliveries(Array(3).fill({ status: 'DELIVERED' }));
  expect(hook.events().map(({ data }) => data.outcome)).toEqual([
    'DECLINED',
    'DECLINED',
    'APPROVED',
  ]);
});

test('an offer is told of when it is made, and however it ends', async () => {
  await publishPriced(server, 'priced');
  const partner = await server.as('PARTNER');
  const hook = await hookOf(partner, {
    input: 'eventTypes: [OFFER_MADE, OFFER_ACCEPTED, OFFER_TURNED_DOWN, OFFER_EXPIRED]',
  });
  const expire = ({ id }) =>
    db.execute(`update offers set expires_at = now() where id = '${uuidOf(id)}'`);
  const terms = { amount: '10000', currency: 'USD', isCounteroffer: false };
  const expected = [];
  for (const [type, end] of [
    ['offer.accepted', (offer) => answerOffer(partner, 'offerAccept', offer)],
    ['offer.turned_down', (offer) => answerOffer(partner, 'offerTurnDown', offer)],
    ['offer.expired', expire],
  ]) {
    const application = await apply(partner);
    const { offer } = await read(partner, application, 'offer { id expiresAt }');
    await end(offer);
    const data = { applicationId: application.id, product: 'priced', offerId: offer.id };
    expected.push(['offer.made', { ...data, ...terms, expiresAt: offer.expiresAt }], [type, data]);
  }
  await hook.until(6);
  expect(hook.events().map(({ type, data }) => [type, data])).toEqual(expected);
});

test("alerts go to staff alone, and everyone's applications to an administrator who asks", async () => {
  // Far ahead, so that the servers' own checks find nothing.
  const at = new Date('2200-01-10T00:30:00Z');
  const runs = (length, when, score) => Array(length).fill({ at: when, score, tookMs: 1 });
  await addRuns(server, 'basic', [...runs(500, at - 48 * HOUR, '600'), ...runs(200, at, '700')]);
  const partner = await server.as('PARTNER');
  const hooks = [
    await hookOf(partner),
    await hookOf(reviewer),
    await hookOf(admin),
    await hookOf(admin, { input: 'allApplications: true' }),
  ];
  await submitted(partner, approvedCase());
  await checkAlerts(db, at);
  const types = [];
  for (const hook of hooks) {
    await caughtUp(hook);
    types.push((await hook.deliveries()).map(({ type }) => type).sort());
  }
  const [alert, decided] = ['alert.raised', 'application.decided'];
  expect(types).toEqual([[decided], [alert], [alert], [alert, decided]]);
  await hooks[1].until(1);
  const { alerts } = await admin.query('{ alerts { nodes { alertId: key kind value sample } } }');
  expect(hooks[1].events()).toMatchObject([{ data: { ...alerts.nodes[0], product: 'basic' } }]);
  await checkAlerts(db, new Date('2201-01-01'));
  await hooks[1].until(2);
  expect(hooks[1].events()[1]).toMatchObject({
    type: 'alert.cleared',
    data: { alertId: alerts.nodes[0].alertId },
  });
});

test('two servers send each event once, and an endpoint that hangs delays no other', async () => {
  const partner = await server.as('PARTNER');
  const stuck = await hookOf(partner, { input: DECISIONS, respond: hanging });
  const sound = await hookOf(partner, { input: DECISIONS });
  const count = 2 * ATTEMPTS_PER_ENDPOINT + 3;
  const sent = await Promise.all(
    Array.from({ length: count }, () => submitted(partner, approvedCase())),
  );
  await sound.expectDeliveries(Array(count).fill({ status: 'DELIVERED' }));
  const ids = sound.events().map(({ data }) => data.applicationId);
  expect(ids.sort()).toEqual(sent.map(({ id }) => id).sort());
  // Every place that the two servers have for it is taken, and none has been given up.
  await stuck.until(2 * ATTEMPTS_PER_ENDPOINT);
  expect(await stuck.read('pendingCount')).toEqual({ pendingCount: count });
});

test('a failure is retried under the same id until the attempts run out, and can be redelivered', async () => {
  const partner = await server.as('PARTNER');
  const hook = await hookOf(partner, { respond: answering(503, { 'retry-after': '3600' }) });
  await sendTest(partner, hook);
  const failure = { httpStatus: 503, failure: 'The endpoint answered 503.' };
  await hook.expectDeliveries([{ status: 'PENDING', attempts: [failure] }]);
  const [{ id, messageId, nextAttemptAt }] = await hook.deliveries();
  expect(Date.parse(nextAttemptAt) - Date.now()).toBeGreaterThan(3_000_000);
  for (let attempts = 2; attempts <= 10; attempts += 1) {
    await db.execute(`update webhook_deliveries set due_at = now() where id = '${uuidOf(id)}'`);
    server.services.webhooks.wake();
    const status = attempts < 10 ? 'PENDING' : 'FAILED';
    await hook.expectDeliveries([{ status, attempts: Array(attempts).fill(failure) }]);
  }
  expect(await hook.read('pendingCount failedCount')).toEqual({ pendingCount: 0, failedCount: 1 });

  hook.respond = answering(200);
  const all = await mutate(partner, `webhookRedeliverAll(endpointId: "${hook.id}")`, 'count');
  expect(all.count).toBe(1);
  await hook.expectDeliveries([{ status: 'DELIVERED', nextAttemptAt: null }]);
  await mutate(partner, `webhookRedeliver(id: "${id}")`);
  await hook.expectDeliveries([{ status: 'DELIVERED', attempts: Array(12).fill({}) }]);
  const sent = hook.requests.map(({ headers, body }) => [headers['webhook-id'], body]);
  expect(sent).toEqual(Array(12).fill([messageId, hook.requests[0].body]));

  await prune(db);
  expect(await hook.deliveries()).toHaveLength(1);
  await db.execute(`update webhook_deliveries set created_at = now() - interval '31 days'`);
  await prune(db);
  expect(await hook.deliveries()).toEqual([]);
});

test('410 disables an endpoint, which gets what it missed once it is enabled', async () => {
  const partner = await server.as('PARTNER');
  const hook = await hookOf(partner, { respond: answering(410) });
  const witness = await hookOf(partner);
  await submitted(partner, approvedCase());
  await expect.poll(() => hook.read('status')).toEqual({ status: 'GONE' });
  await submitted(partner, approvedCase());
  await witness.until(2);
  expect((await sendTest(partner, hook)).refusals).toEqual(['NOT_ALLOWED']);
  await hook.expectDeliveries([{ attempts: [{ httpStatus: 410 }] }]);

  const moved = await startReceiver();
  await update(partner, hook, `url: "${moved.url}", enabled: true`);
  await mutate(partner, `webhookRedeliverAll(endpointId: "${hook.id}")`);
  await hook.expectDeliveries([{ status: 'DELIVERED' }, { status: 'DELIVERED' }]);
  expect([hook.requests.length, moved.requests.length]).toEqual([1, 2]);
  await mutate(partner, `webhookEndpointDelete(id: "${hook.id}")`);
});

test('nothing is sent to a disabled endpoint, or for a disabled principal', async () => {
  const partner = await server.as('PARTNER');
  const [hook, paused] = [await hookOf(partner), await hookOf(partner)];
  const witness = await hookOf(admin, { input: `allApplications: true, ${DECISIONS}` });
  const { run } = await submitted(partner, borderlineCase());
  await update(partner, paused, 'enabled: false');
  const id = await idOf(partner);
  await mutate(admin, `principalDisable(id: "${id}")`);
  await answer(reviewer, run, 'APPROVE', { comment: 'Fine' });
  await witness.expectDeliveries([{ status: 'DELIVERED' }]);
  expect((await sendTest(admin, hook)).refusals).toEqual(['NOT_ALLOWED']);
  expect(hook.connections).toBe(0);
  await mutate(admin, `principalEnable(id: "${id}")`);
  await hook.until(1);
  expect(paused.connections).toBe(0);
});

test('both secrets sign during an overlap, and only the new one without', async () => {
  const partner = await server.as('PARTNER');
  const hook = await hookOf(partner);
  const rotate = (more = '') =>
    mutate(partner, `webhookSecretRotate(id: "${hook.id}" ${more})`, 'secret');
  async function signers(secrets) {
    const count = hook.requests.length;
    await sendTest(partner, hook);
    await hook.until(count + 1);
    const checks = secrets.map(async (secret) => verified(secret, hook.requests[count]));
    return (await Promise.allSettled(checks)).map(({ status }) => status === 'fulfilled');
  }
  const secrets = [hook.secret, (await rotate()).secret];
  expect(await signers(secrets)).toEqual([true, true]);
  expect(await hook.read('overlapEndsAt')).toEqual({ overlapEndsAt: expect.any(String) });
  for (let more = 0; more < 3; more += 1) expect((await rotate()).refusals).toEqual([]);
  expect((await rotate()).refusals).toEqual(['NOT_ALLOWED overlapSeconds']);
  expect((await rotate('overlapSeconds: -1')).refusals).toEqual(['INVALID overlapSeconds']);
  secrets.push((await rotate('overlapSeconds: 0')).secret);
  expect(await signers(secrets)).toEqual([false, false, true]);

  const rows = await db.execute(`select encode(secrets, 'escape') as text from webhook_endpoints
    union all select body from audit_events where type like 'webhook.%'`);
  const stored = rows.map(({ text }) => text).join();
  expect(stored).toContain('webhook.secret_rotated');
  expect(stored).not.toMatch(/whsec_|\/hooks/);
});

test("a partner can neither see nor change another's endpoint, which an administrator can", async () => {
  const [owner, stranger] = [await server.as('PARTNER'), await server.as('PARTNER')];
  const hook = await hookOf(admin, { input: `ownerId: "${await idOf(owner)}"` });
  await sendTest(owner, hook);
  const [delivery] = await hook.deliveries();
  const query = `{ a: node(id: "${hook.id}") { id } b: node(id: "${delivery.id}") { id }
    webhookEndpoints { totalCount nodes { id } } }`;
  const seen = { a: { id: hook.id }, b: { id: delivery.id } };
  const list = (...nodes) => ({ webhookEndpoints: { totalCount: nodes.length, nodes } });
  expect(await owner.query(query)).toEqual({ ...seen, ...list(seen.a) });
  expect(await stranger.query(query)).toEqual({ a: null, b: null, ...list() });
  for (const call of [
    `webhookEndpointUpdate(id: "${hook.id}", input: { enabled: false })`,
    `webhookSecretRotate(id: "${hook.id}")`,
    `webhookEndpointTest(id: "${hook.id}")`,
    `webhookEndpointDelete(id: "${hook.id}")`,
    `webhookRedeliverAll(endpointId: "${hook.id}")`,
    `webhookRedeliver(id: "${delivery.id}")`,
  ]) {
    expect((await mutate(stranger, call)).refusals).toEqual(['NOT_FOUND']);
  }
  await mutate(owner, `webhookEndpointDelete(id: "${hook.id}")`);
  expect(await owner.query(query)).toEqual({ a: null, b: null, ...list() });
});

test('bad input is refused with every fault, and an owner has ten endpoints at most', async () => {
  const partner = await server.as('PARTNER');
  const { url } = await startReceiver();
  const create = async (input) =>
    (await mutate(partner, `webhookEndpointCreate(input: { ${input} })`)).refusals;
  expect(await create('url: "x", eventTypes: [ALERT_RAISED], allApplications: true')).toEqual([
    'INVALID url',
    'NOT_ALLOWED eventTypes',
    'NOT_ALLOWED allApplications',
  ]);
  expect(await create(`url: "${url}", eventTypes: []`)).toEqual(['INVALID eventTypes']);
  expect(await create(`url: "${url}", ownerId: "${reviewer.id}"`)).toEqual(['NOT_FOUND ownerId']);
  const results = await Promise.all(Array.from({ length: 12 }, () => create(`url: "${url}"`)));
  expect(results.flat()).toEqual(['NOT_ALLOWED', 'NOT_ALLOWED']);
});
