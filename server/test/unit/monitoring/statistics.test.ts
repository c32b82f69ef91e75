import { expect, test } from 'vitest';
import { measureDrift, measureRate } from '../../../src/monitoring/alerts/rules.ts';
import { deviationsApart, stabilityIndex } from '../../../src/monitoring/alerts/statistics.ts';
import { binOf, durationsOf } from '../../../src/monitoring/histogram.ts';

function seeded(seed) {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

const times = (length, make) => Array.from({ length }, make);
const scores = (counts) => counts.map((count, n) => ({ score: 500 + 10 * n, count }));
const of = (hits, sample) => ({ hits, sample });

test('the stability index is the one worked out by hand', () => {
  // 5 × (0.05 − 0.1) ln 0.5 + 5 × (0.15 − 0.1) ln 1.5 = 0.25 ln 3
  const baseline = scores(times(10, () => 100));
  const recent = scores([10, 10, 10, 10, 10, 30, 30, 30, 30, 30]);
  expect(stabilityIndex(baseline, recent)).toBeCloseTo(0.274653, 6);
  expect(stabilityIndex(baseline, scores(times(10, () => 7)))).toBe(0);
});

test('an empty band counts as half an application', () => {
  // (0.0025 − 0.1) ln 0.025 + (0.2 − 0.1) ln 2
  const recent = scores([0, 40, 20, 20, 20, 20, 20, 20, 20, 20]);
  expect(stabilityIndex(scores(times(10, () => 100)), recent)).toBeCloseTo(0.42898, 5);
});

test.each([400, 700])('a move from a baseline of one score to %i shows', (score) => {
  const flat = [{ score: 500, count: 1000 }];
  expect(measureDrift(flat, [{ score, count: 300 }]).level).toBe('abnormal');
  expect(measureDrift(flat, [{ score: 500, count: 300 }]).value).toBe(0);
});

test('the distance between two rates is the one worked out by hand', () => {
  // G = 2 (10 ln 0.5 + 90 ln 1.125 + 30 ln 1.5 + 70 ln 0.875) = 12.9715
  expect(deviationsApart(of(10, 100), of(30, 100))).toBeCloseTo(3.6016, 3);
  expect(deviationsApart(of(0, 100), of(0, 100))).toBe(0);
});

test.each([
  ['a rise', of(200, 1000), of(80, 200), 'abnormal'],
  ['a rule that stops firing', of(200, 1000), of(0, 200), 'abnormal'],
  ['a rule that starts firing', of(0, 1000), of(20, 200), 'abnormal'],
  ['a change of exactly the margin', of(20_000, 100_000), of(2500, 10_000), 'abnormal'],
  ['a certain change that is too small to matter', of(200_000, 1e6), of(21_000, 1e5), 'normal'],
  ['two cases of a rare rule', of(0, 10_000), of(2, 200), 'between'],
  ['a change between the two marks', of(200, 1000), of(60, 200), 'between'],
  ['too few recent applications', of(200, 1000), of(199, 199), undefined],
  ['too small a baseline', of(0, 499), of(200, 200), undefined],
])('%s', (_, baseline, recent, level) => {
  expect(measureRate(baseline, recent)?.level).toBe(level);
});

test('ordinary noise raises nothing, even at the minimum sample', () => {
  const random = seeded(2024);
  const draw = (rate, sample) => of(times(sample, random).filter((it) => it < rate).length, sample);
  const drawScores = (sample) =>
    [
      ...Map.groupBy(
        times(sample, () => Math.round(500 + 150 * (random() + random()))),
        Number,
      ),
    ].map(([score, all]) => ({ score, count: all.length }));
  const levels = times(250, () => [
    ...[0.005, 0.05, 0.2, 0.5].map((rate) => measureRate(draw(rate, 500), draw(rate, 200)).level),
    measureDrift(drawScores(500), drawScores(200)).level,
  ]).flat();
  expect(levels).toContain('normal');
  expect(levels).not.toContain('abnormal');
});

test('percentiles lie within 5% of the exact ones, from microseconds to weeks', () => {
  const random = seeded(7);
  for (const scale of [0.05, 40, 1e9]) {
    const values = times(1000, () => scale * Math.exp(4 * random())).sort((a, b) => a - b);
    const found = durationsOf(values.map((value) => ({ bin: binOf(value), count: 1 })).reverse());
    const ratios = [
      found.medianMs / values[499],
      found.p90Ms / values[899],
      found.p99Ms / values[989],
    ];
    for (const ratio of ratios) expect(Math.abs(ratio - 1)).toBeLessThan(0.05);
  }
  expect(durationsOf([])).toEqual({ count: 0, medianMs: null, p90Ms: null, p99Ms: null });
});
