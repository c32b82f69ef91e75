import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { rateInterval, ratioInterval } from '../../../src/fairness/intervals.ts';
import { FairnessTally } from '../../../src/fairness/tally.ts';

/** From `[value, approved, cases]`. */
function screen(groups, field = 'race') {
  const tally = new FairnessTally([field]);
  for (const [value, approved, cases] of groups) {
    for (let at = 0; at < cases; at++) tally.add({ [field]: value }, at < approved);
  }
  return tally.screen().fields[0];
}

test('a ratio below four-fifths is flagged, and exactly four-fifths is not', () => {
  const { reference, groups } = screen([
    ['a', 119, 200],
    ['b', 75, 100],
    ['c', 30, 50],
  ]);
  expect(reference).toBe('b');
  expect(groups.map((it) => [it.value, it.ratio.toFixed(3), it.belowFourFifths])).toEqual([
    ['a', '0.793', true],
    ['b', '1.000', false],
    ['c', '0.800', false],
  ]);
});

test('intervals have their known values, and stay finite at the ends', () => {
  const near = (low, high) => ({ low: expect.closeTo(low, 3), high: expect.closeTo(high, 3) });
  expect(rateInterval({ approved: 50, cases: 100 })).toEqual(near(0.4038, 0.5962));
  expect(rateInterval({ approved: 0, cases: 20 })).toEqual(near(0, 0.1611));
  expect(ratioInterval({ approved: 40, cases: 100 }, { approved: 80, cases: 100 })).toEqual(
    near(0.3892, 0.6503),
  );
  const { low, high } = ratioInterval({ approved: 0, cases: 10 }, { approved: 10, cases: 10 });
  expect([low, high < 1]).toEqual([0, true]);
});

test('spellings of one value are one group, and no answer is unknown', () => {
  const spellings = [
    ['Female', 4, 8],
    [' FEMALE ', 1, 2],
    ['f', 1, 2],
    ['non-binary', 3, 6],
    ['Non Binary', 2, 5],
  ];
  const absent = [
    ['Not provided', 1, 1],
    ['N/A', 0, 1],
    ['-', 0, 1],
    [undefined, 0, 1],
  ];
  expect(screen([...spellings, ...absent], 'sex')).toMatchObject({
    groups: [
      { value: 'Female', cases: 12 },
      { value: 'non-binary', cases: 11 },
    ],
    unknown: { cases: 4, approved: 1 },
    suppressed: null,
  });
  expect(
    screen([
      ['<25', 5, 10],
      ['>25', 5, 10],
    ]).groups,
  ).toHaveLength(2);
});

test('one small group is covered by the unknown cases, or else by the next group', () => {
  const groups = [
    ['a', 90, 100],
    ['b', 10, 20],
    ['rare', 1, 3],
  ];
  expect(screen([...groups, ['', 5, 12]])).toMatchObject({
    groups: [{ cases: 100 }, { cases: 20 }],
    unknown: null,
    suppressed: { cases: 15, approved: 6 },
  });
  const covered = screen(groups);
  expect(covered).toMatchObject({
    groups: [
      { cases: 100 },
      { value: 'b', cases: null, rate: null, ratio: null, belowFourFifths: true },
    ],
    suppressed: { cases: 23, approved: 11 },
  });
  expect(JSON.stringify(covered)).not.toContain('rare');
});

test('no ratio gives away the rate of a withheld group', () => {
  const { groups } = screen([
    ['a', 50, 100],
    ['b', 19, 20],
    ['rare', 1, 3],
  ]);
  expect(groups[0]).toMatchObject({
    rate: 0.5,
    ratio: null,
    ratioInterval: null,
    belowFourFifths: true,
  });
});

test('a table that would show the group of a lone declined case is withheld', () => {
  expect(
    screen([
      ['a', 50, 50],
      ['b', 49, 50],
    ]),
  ).toMatchObject({ groups: [], suppressed: { cases: 100 } });
});

test('what the totals leave over is never one group, or a few cases', async () => {
  const sizes = fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 1, maxLength: 6 });
  await fc.assert(
    fc.property(sizes, fc.nat(15), (counts, unknown) => {
      const given = [...counts.map((size, at) => [`g${at}`, size >> 1, size]), ['', 0, unknown]];
      const result = screen(given);
      const shown = result.groups.filter(({ cases }) => cases !== null);
      const isShown = ([value]) =>
        value ? shown.some((it) => it.value === value) : result.unknown;
      const hidden = given.filter((group) => group[2] > 0 && !isShown(group));
      const rest = hidden.reduce((sum, [, , size]) => sum + size, 0);
      expect(shown.every(({ cases }) => cases >= 10)).toBe(true);
      expect(result.suppressed?.cases ?? 0).toBe(rest);
      if (shown.length > 0 && rest > 0) expect(hidden.length > 1 && rest >= 10).toBe(true);
    }),
    { numRuns: 500 },
  );
});

test('a value per case fills no memory and shows no one', () => {
  const many = Array.from({ length: 12_000 }, (_, at) => [`person ${at}`, at % 2, 1]);
  expect(screen(many)).toMatchObject({
    groups: [],
    suppressed: { cases: 12_000, approved: 6_000 },
  });
});
