import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { compilePolicy, scheduleOf, termsOf } from '../../../src/policy/index.ts';
import { aprOf } from '../../../src/policy/pricing/apr.ts';
import { codes, decide, faultsOf } from './support.ts';

const times = (count, dollars) => Array(count).fill(BigInt(dollars * 100));

test.each([
  ['24 x 230', times(24, 230), '0.0969'],
  ['250, then 23 x 230', [25_000n, ...times(23, 230)], '0.1008'],
  ['23 x 230, then 280', [...times(23, 230), 28_000n], '0.105'],
])("Regulation Z's APR for 5,000 repaid as %s", (_, payments, apr) => {
  expect(aprOf(500_000n, payments)).toBe(apr);
});

test('10,000 at 12% over a year costs 888.49 a month, and a fee raises only the APR', () => {
  const price = { amount: '10000', currency: 'USD', termMonths: 12, rate: '0.12', fee: '0' };
  expect(termsOf(price)).toMatchObject({ monthlyPayment: '888.49', apr: '0.12' });
  expect(scheduleOf(price)[0]).toMatchObject({ interest: '100', balance: '9211.51' });
  expect(termsOf({ ...price, fee: '200' })).toMatchObject({
    monthlyPayment: '888.49',
    apr: '0.1585',
  });
});

const PLACES = { USD: 2, UGX: 0, KWD: 3 };

function unitsIn(text, currency) {
  const [whole, part = ''] = text.split('.');
  expect(part.length).toBeLessThanOrEqual(PLACES[currency]);
  return BigInt(whole + part.padEnd(PLACES[currency], '0'));
}

const prices = fc
  .record({
    currency: fc.constantFrom(...Object.keys(PLACES)),
    termMonths: fc.oneof(fc.integer({ min: 1, max: 60 }), fc.integer({ min: 1, max: 600 })),
    extra: fc.oneof(fc.nat(500), fc.nat(2 ** 31 - 1)),
    basisPoints: fc.oneof(fc.nat(4_000), fc.nat(50_000)),
    feePercent: fc.nat(20),
  })
  .map(({ currency, termMonths, extra, basisPoints, feePercent }) => {
    const units = 2 * termMonths + extra;
    const money = (it) => (it / 10 ** PLACES[currency]).toFixed(PLACES[currency]);
    const fee = money(Math.floor((units * feePercent) / 100));
    return { amount: money(units), currency, termMonths, rate: String(basisPoints / 1e4), fee };
  });

test('every schedule sums to the minor unit, and its payments are worth what was paid out', async () => {
  const property = fc.property(prices, (price) => {
    const units = (text) => unitsIn(text, price.currency);
    const [terms, schedule] = [termsOf(price), scheduleOf(price)];
    const sum = (part) => schedule.reduce((total, row) => total + units(row[part]), 0n);
    expect(schedule).toHaveLength(price.termMonths);
    expect(sum('principal')).toBe(units(price.amount));
    expect(sum('payment')).toBe(units(terms.totalOfPayments));
    expect(sum('payment')).toBe(sum('principal') + sum('interest'));
    expect(schedule.at(-1)).toMatchObject({ balance: '0', payment: terms.finalPayment });
    expect(schedule.slice(0, -1).filter((row) => row.payment !== terms.monthlyPayment)).toEqual([]);
    expect(schedule.filter((row) => row.payment <= 0 || row.principal < 0)).toEqual([]);
    const worthAt = (apr) =>
      schedule.reduce((total, row) => total + row.payment / (1 + apr / 12) ** row.month, 0);
    const [apr, paidOut] = [Number(terms.apr), price.amount - price.fee];
    expect(worthAt(apr - 0.0000501)).toBeGreaterThanOrEqual(paidOut);
    expect(worthAt(apr + 0.0000501)).toBeLessThanOrEqual(paidOut);
  });
  await fc.assert(property, { seed: 9, numRuns: 300 });
});

const pricedBy = (pricing) => `product: sample
currency: USD
fields:
  requestedAmount: { type: money }
  termMonths: { type: integer, default: 12 }
  income: { type: money, default: 0 }
reasons: { LARGE: Too large }
stages: [{ name: size, rules: [{ when: requestedAmount > 9000, then: decline, reason: LARGE }] }]
pricing: { ${pricing} }`;

test.each([
  ['rate: 0.1', []],
  ['rate: 1 / income', ['NOT_PRICED']],
  ['rate: 0.1, fee: requestedAmount', ['NOT_PRICED']],
  ['rate: 0.1, amount: "min(requestedAmount, 500)"', ['TERMS_NOT_OFFERED']],
  ['rate: 0.1, termMonths: 24', ['TERMS_NOT_OFFERED']],
])('a request for 1,000 under "%s" is referred for %j', (pricing, reasons) => {
  const { assessment } = decide(compilePolicy(pricedBy(pricing)), { requestedAmount: 1000 });
  expect(codes(assessment.reasons)).toEqual(reasons);
  expect(assessment.recommendation).toBe(reasons.length > 0 ? 'REVIEW' : 'APPROVE');
});

test('a rate written as a percentage is a fault', () => {
  expect(faultsOf(pricedBy('rate: 17.9'))[0].message).toMatch('0.179 is 17.9%');
});
