import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Scores } from '../../../src/backtests/report/ranking.ts';

const loan = fc.record({
  score: fc.oneof(fc.integer({ min: -3, max: 3 }), fc.double({ min: -900, max: 900, noNaN: true })),
  isBad: fc.constantFrom(true, false, null),
});
const loans = fc.array(loan, { maxLength: 150, size: 'max' });

function rank(cases, lowerIsSafer = false) {
  const scores = new Scores(lowerIsSafer);
  for (const { score, isBad } of cases) scores.add(score, isBad);
  return scores.ranking();
}

const scoresOf = (cases, isBad) => cases.filter((it) => it.isBad === isBad).map((it) => it.score);

test('AUC and KS are those that comparing every pair gives, ties as half', async () => {
  await fc.assert(
    fc.property(loans, fc.boolean(), (cases, lowerIsSafer) => {
      const [good, bad] = [scoresOf(cases, false), scoresOf(cases, true)];
      const { auc, ks } = rank(cases, lowerIsSafer);
      if (good.length === 0 || bad.length === 0) {
        expect([auc, ks]).toEqual([null, null]);
        return;
      }
      let wins = 0;
      for (const g of good) {
        for (const b of bad) wins += g === b ? 0.5 : Number(lowerIsSafer ? g < b : g > b);
      }
      const upTo = (list, limit) => list.filter((score) => score <= limit).length / list.length;
      const gaps = cases.map(({ score }) => Math.abs(upTo(good, score) - upTo(bad, score)));
      expect(auc).toBeCloseTo(wins / (good.length * bad.length), 12);
      expect(ks).toBeCloseTo(Math.max(...gaps), 12);
    }),
  );
});

test('each band and cut-off counts the loans that its scores select', async () => {
  await fc.assert(
    fc.property(loans, (cases) => {
      const counted = (some) => ({
        known: some.filter(({ isBad }) => isBad !== null).length,
        bad: scoresOf(some, true).length,
      });
      const { bands, cutOffs } = rank(cases);
      for (const band of bands) {
        const within = cases.filter(({ score }) => score >= band.from && score <= band.to);
        expect(band).toMatchObject(counted(within));
      }
      for (const point of cutOffs) {
        const approved = cases.filter(({ score }) => score >= point.score);
        expect(point).toMatchObject({ approved: approved.length, ...counted(approved) });
      }
      expect(bands.reduce((sum, { known }) => sum + known, 0)).toBe(counted(cases).known);
      expect(cutOffs.at(-1)?.approvalRate ?? 1).toBe(1);
    }),
    { numRuns: 40 },
  );
});

test('many different scores make ten bands and a hundred points', () => {
  const cases = Array.from({ length: 5_000 }, (_, score) => ({ score, isBad: score < 500 }));
  const { auc, bands, cutOffs } = rank(cases);
  expect([auc, bands.length, cutOffs.length]).toEqual([1, 10, 100]);
  expect(bands[0]).toEqual({ from: 0, to: 499, known: 500, bad: 500, badRate: 1 });
});
