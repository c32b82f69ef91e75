import { afterAll, expect, test } from 'vitest';
import { approvedCase } from '../../support/cases.ts';
import { startTestServer } from '../../support/server.ts';
import { answer, contest, person, read, refusalOf, submitted } from '../desk/support.ts';
import { apiEnv, asOwner, auditJson, uuidOf } from '../evidence/support.ts';
import { answerOffer, apply, eventTypes, offerOf, publishPriced } from './support.ts';

let server = await startTestServer();
afterAll(() => server.stop());
await publishPriced(server, 'priced');
const [partner, reviewer] = [await server.as('PARTNER'), await person(server, 'REVIEWER', 'Ada')];
const { admin } = server;
const counter = (terms) => ['COUNTEROFFER', { terms }];

test('an approval carries its price, and a schedule that sums to the cent', async () => {
  const application = await apply(partner);
  expect(await offerOf(partner, application)).toMatchObject({
    status: 'OPEN',
    isCounteroffer: false,
    terms: {
      amount: '10000',
      currency: 'USD',
      termMonths: 12,
      rate: '0.12',
      fee: '200',
      monthlyPayment: '888.49',
      apr: '0.1585',
    },
  });
  const { offer } = await read(partner, application, 'offer { terms { schedule { principal } } }');
  const cents = offer.terms.schedule.map(({ principal }) => Math.round(principal * 100));
  expect(cents.reduce((sum, part) => sum + part)).toBe(1_000_000);
  expect(await offerOf(partner, await submitted(partner, approvedCase()))).toBe(null);
});

test('a case that a person approves, on a referral or a contest, gets its price too', async () => {
  const referred = await apply(partner, { creditScore: 600 });
  expect(await offerOf(partner, referred)).toBe(null);
  await answer(reviewer, referred.run, 'APPROVE');
  const declined = await apply(partner, { creditScore: 400 });
  await answer(reviewer, (await contest(partner, declined)).run, 'APPROVE', { comment: 'Proven' });
  for (const application of [referred, declined]) {
    const { terms } = await offerOf(partner, application);
    expect(terms).toMatchObject({ amount: '10000', rate: '0.18', monthlyPayment: '916.8' });
  }
});

test('a counteroffer is priced on its own terms, and has reasons', async () => {
  const application = await apply(partner, { creditScore: 600 });
  const run = await answer(reviewer, application.run, ...counter({ amount: 6000, termMonths: 24 }));
  expect(run.application.decision).toEqual({
    outcome: 'COUNTEROFFERED',
    reasons: [{ code: 'WEAK' }],
  });
  expect(await offerOf(partner, application)).toMatchObject({
    isCounteroffer: true,
    terms: { amount: '6000', termMonths: 24, rate: '0.18', fee: '120', monthlyPayment: '299.54' },
  });
});

test('a counteroffer passes no hold and no decline, of the case or of its own terms', async () => {
  const held = await apply(partner, { flagged: true });
  expect(await refusalOf(reviewer, held.run, ...counter({ amount: 5000 }))).toEqual([
    'NOT_ALLOWED action',
  ]);
  const { run } = await apply(partner, { creditScore: 600 });
  for (const [terms, refusal] of [
    [{ rate: '0.4' }, 'NOT_ALLOWED terms'],
    [{ amount: 60000 }, 'NOT_ALLOWED terms'],
    [{}, 'NOT_ALLOWED terms'],
    [{ amount: '100.005' }, 'INVALID terms amount'],
    [{ amount: 'a lot' }, 'INVALID terms amount'],
    [{ termMonths: 61 }, 'INVALID terms termMonths'],
    [{ rate: 17.9 }, 'INVALID terms rate'],
    [{ fee: 10000 }, 'INVALID terms fee'],
  ]) {
    expect(await refusalOf(reviewer, run, ...counter(terms))).toEqual([refusal]);
  }
  await expect(partner.resume(run, ...counter({ amount: 5000 }))).rejects.toThrow('FORBIDDEN');
});

test.each([
  ['the request', 30000, 15000],
  ['its own amount', 10000, 25000],
])('a counteroffer needs a second person where %s does', async (_, requestedAmount, amount) => {
  const application = await apply(partner, { creditScore: 600, requestedAmount });
  const waiting = await answer(reviewer, application.run, ...counter({ amount }));
  expect(waiting.pause.node).toBe('second-approval');
  expect(await offerOf(partner, application)).toBe(null);
  expect(await refusalOf(reviewer, waiting, 'APPROVE')).toEqual(['NOT_ALLOWED action']);
  const changed = await answer(admin, waiting, ...counter({ amount: amount + 1 }));
  expect(await refusalOf(admin, changed, 'APPROVE')).toEqual(['NOT_ALLOWED action']);
  const done = await answer(reviewer, changed, 'APPROVE');
  expect(done.application.decision.outcome).toBe('COUNTEROFFERED');
  expect((await offerOf(partner, application)).terms.amount).toBe(String(amount + 1));
});

test("an offer has one answer, which can be repeated, and is no other partner's to give", async () => {
  const application = await apply(partner);
  const offer = await offerOf(partner, application);
  expect(await answerOffer(await server.as('PARTNER'), 'offerAccept', offer)).toBe('NOT_FOUND');
  const mutations = ['offerAccept', 'offerTurnDown'];
  const answerAll = () => Promise.all(mutations.map((it) => answerOffer(partner, it, offer)));
  const answers = await answerAll();
  expect([
    ['ACCEPTED', 'CONFLICT'],
    ['CONFLICT', 'TURNED_DOWN'],
  ]).toContainEqual(answers);
  expect(await answerAll()).toEqual(answers);
  expect(await eventTypes(server, application, 'offer.')).toHaveLength(2);
});

test('an offer whose time ends while no server runs expires once, at the next start', async () => {
  const application = await apply(partner);
  await server.services.offers.stop();
  await server.services.db.execute(
    `update offers set expires_at = now() - interval '1 minute' where id = '${uuidOf(application)}'`,
  );
  const offer = await offerOf(partner, application);
  expect(offer.status).toBe('EXPIRED');
  expect(await answerOffer(partner, 'offerAccept', offer)).toBe('CONFLICT');
  expect(await eventTypes(server, application, 'offer.')).toEqual(['offer.made']);
  await server.stop();
  server = await startTestServer({ env: server.restartEnv });
  await expect
    .poll(() => eventTypes(server, application, 'offer.'))
    .toEqual(['offer.expired', 'offer.made']);
});

test('every offer so far replays to the same terms, and one that was altered does not', async () => {
  expect(await auditJson(['replay'], apiEnv(server))).toMatchObject({ code: 0, mismatches: [] });
  const application = await apply(server.admin);
  await asOwner(
    server.services.db,
    `update audit_events set body = replace(body, '"0.1585"', '"0.12"')
     where application_id = '${uuidOf(application)}'`,
  );
  expect((await read(server.admin, application, 'replay { differences { path } }')).replay).toEqual(
    [{ differences: [{ path: 'terms.apr' }] }],
  );
});
