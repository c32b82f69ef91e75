import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { lendgraph, scratchFolder } from '../../support/process.ts';
import { startTestServer } from '../../support/server.ts';
import { start, until } from '../backtests/support.ts';
import { read } from '../desk/support.ts';
import { asOwner, messagesOf, uuidOf, verify } from '../evidence/support.ts';
import { allCounted, overview } from '../monitoring/support.ts';
import { answerOffer, apply, eventTypes, offerOf, pricedPolicy, publishPriced } from './support.ts';

const server = await startTestServer();
afterAll(() => server.stop());
await publishPriced(server, 'priced');
const partner = await server.as('PARTNER');
const EVENTS = 'loanLabel repayments { kind date amount daysLate }';

/** The result, or the refusal as `CODE field`. */
async function record(api, { id }, event) {
  const { it } = await api.query(
    `mutation ($input: RepaymentRecordInput!) {
      it: repaymentRecord(input: $input) { isNew repaymentEvent { id } userErrors { code field } }
    }`,
    { input: { applicationId: id, kind: 'PAID', date: '2024-02-01', ...event } },
  );
  const [error] = it.userErrors;
  return error ? [error.code, ...(error.field ?? [])].join(' ') : it;
}

async function upload({ url, key }, body, query = '') {
  const headers = { authorization: `Bearer ${key}` };
  const response = await fetch(`${url}/api/repayments${query}`, { method: 'POST', headers, body });
  return { status: response.status, ...(await response.json()) };
}

test('an event is recorded once however often it is sent, and accepts the offer', async () => {
  const loan = await apply(partner);
  const paid = { amount: '888.49' };
  const results = await Promise.all([1, 2, 3].map(() => record(partner, loan, paid)));
  expect(results.filter(({ isNew }) => isNew)).toHaveLength(1);
  expect(await record(partner, loan, { amount: 5 })).toBe('CONFLICT');
  expect((await record(partner, loan, { ...paid, reference: 'second' })).isNew).toBe(true);
  expect(await record(partner, loan, { date: '2024-03-01', reference: 'second' })).toBe('CONFLICT');
  expect(await eventTypes(server, loan, 'repayment.')).toHaveLength(2);
  expect((await offerOf(partner, loan)).status).toBe('ACCEPTED');
});

test("an event needs sound facts, and a loan of the caller's", async () => {
  const [loan, turnedDown] = [await apply(partner), await apply(partner)];
  await answerOffer(partner, 'offerTurnDown', await offerOf(partner, turnedDown));
  expect(await record(partner, turnedDown)).toBe('NOT_ALLOWED');
  expect(await record(partner, await apply(partner, { creditScore: 400 }))).toBe('NOT_ALLOWED');
  expect(await record(await server.as('PARTNER'), loan)).toBe('NOT_FOUND applicationId');
  for (const [event, refusal] of [
    [{ date: '2024-02-30' }, 'INVALID date'],
    [{ date: '2999-01-01' }, 'INVALID date'],
    [{ amount: -1 }, 'INVALID amount'],
    [{ amount: '1.005' }, 'INVALID amount'],
    [{ amount: 1, currency: 'EUR' }, 'INVALID currency'],
    [{ kind: 'LATE' }, 'REQUIRED daysLate'],
  ]) {
    expect(await record(partner, loan, event)).toBe(refusal);
  }
  expect(await read(partner, loan, EVENTS)).toEqual({ loanLabel: null, repayments: [] });
});

test("a spreadsheet's file is recorded but for its faulty rows, and again changes nothing", async () => {
  const loan = await apply(partner, {}, { externalId: 'L-1' });
  const file = `Servicer report\r
\r
Loan;Kind;Date;Amount;Days late\r
L-1;Disbursed;15.01.2024;9.800,00;\r
L-1;late;01.03.2024;;30\r
L-1;Charged off;01.09.2024;$ 1.234,50;\r
L-1;paid;02.03.2024;10,00 €;\r
L-1;forgiven;03.03.2024;;\r
L-2;paid;04.03.2024;;\r
`;
  expect((await upload(partner, file)).message).toMatch('needs a column applicationId or');
  const query = '?column.externalId=Loan';
  const first = await upload(partner, file, query);
  expect(first).toMatchObject({ status: 200, rows: 6, recorded: 3, repeated: 0, refused: 3 });
  expect(first.refusals).toEqual([
    { line: 7, message: "currency must be the loan's, which is USD." },
    { line: 8, message: expect.stringMatching(/^kind must be one of: disbursed/) },
    { line: 9, message: 'No approved application has this externalId.' },
  ]);
  const path = join(scratchFolder(), 'events.csv');
  writeFileSync(path, file);
  const env = { LENDGRAPH_URL: server.url, LENDGRAPH_API_KEY: partner.key };
  const args = ['repayments', path, '--json', '--column', 'externalId=Loan'];
  const { code, stdout } = await lendgraph(args, env).ended;
  expect([code, JSON.parse(stdout)]).toMatchObject([1, { recorded: 0, repeated: 3, refused: 3 }]);
  expect(await read(partner, loan, EVENTS)).toEqual({
    loanLabel: 'BAD',
    repayments: [
      { kind: 'DISBURSED', date: '2024-01-15', amount: '9800', daysLate: null },
      { kind: 'LATE', date: '2024-03-01', amount: null, daysLate: 30 },
      { kind: 'CHARGED_OFF', date: '2024-09-01', amount: '1234.5', daysLate: null },
    ],
  });
  expect((await upload(await server.as('AUDITOR'), file, query)).status).toBe(403);
  expect((await upload(partner, file, '?decimal=dot')).message).toMatch('decimal');
  expect((await upload(partner, '')).status).toBe(400);
});

test('events give the overview and backtests their labels, and a voided one takes its back', async () => {
  await publishPriced(server, 'book');
  const lend = (creditScore) => apply(partner, { creditScore }, { product: 'book' });
  const [good, bad, running, mistaken] = await Promise.all([800, 660, 700, 700, 700].map(lend));
  await record(partner, good, { kind: 'LATE', daysLate: 89 });
  await record(partner, good, { kind: 'PAID_OFF' });
  await record(partner, bad, { kind: 'LATE', daysLate: 90 });
  await record(partner, bad, { kind: 'PAID_OFF' });
  await record(partner, running);
  const { repaymentEvent } = await record(partner, mistaken, { kind: 'CHARGED_OFF' });
  await partner.query(
    `mutation { repaymentVoid(id: "${repaymentEvent.id}", comment: "Another loan") { __typename } }`,
  );
  await allCounted(server);
  const loans = 'total { loans { offered open accepted good bad outstanding } }';
  expect((await overview(server.admin, loans, 'product: "book"')).total.loans).toEqual({
    offered: 5,
    open: 1,
    accepted: 4,
    good: 1,
    bad: 1,
    outstanding: 1,
  });
  for (const [lowerIsSafer, auc] of [
    [false, 1],
    [true, 0],
  ]) {
    const { backtest } = await start(server.admin, { source: pricedPolicy('book'), lowerIsSafer });
    const { report } = await until(server.admin, backtest, (it) => it.report || it.error);
    expect(report.candidate.repayment).toMatchObject({ auc, amongApproved: { known: 2, bad: 1 } });
  }
});

test('verification finds an offer or an event that was changed behind the log', async () => {
  const { db, vault } = server.services;
  const [loan, unanswered] = [await apply(partner), await apply(partner)];
  await record(partner, loan, { kind: 'CHARGED_OFF' });
  expect(messagesOf(await verify(db, vault))).toBe('');
  await asOwner(
    db,
    `update repayments set kind = 'PAID_OFF' where application_id = '${uuidOf(loan)}';
     update offers set status = 'ACCEPTED' where id = '${uuidOf(unanswered)}'`,
  );
  const { faults } = await verify(db, vault);
  expect(faults.map(({ applicationId }) => applicationId)).toEqual([loan.id, unanswered.id]);
});
