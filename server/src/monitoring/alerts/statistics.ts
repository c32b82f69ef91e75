import { total } from '../histogram.ts';

export interface Proportion {
  hits: number;
  sample: number;
}

export interface ScoreCount {
  score: number;
  count: number;
}

const BANDS = 10;
/** An empty band would make the index infinite. */
const EMPTY_BAND = 0.5;

/**
 * How many standard deviations two proportions lie apart, by the likelihood-ratio test. The usual
 * z-test overstates it for a rule that seldom fires.
 */
export function deviationsApart(a: Proportion, b: Proportion): number {
  const pooled = (a.hits + b.hits) / (a.sample + b.sample);
  const term = (seen: number, expected: number): number =>
    seen === 0 ? 0 : seen * Math.log(seen / expected);
  const terms = ({ hits, sample }: Proportion): number =>
    term(hits, sample * pooled) + term(sample - hits, sample * (1 - pooled));
  return Math.sqrt(Math.max(0, 2 * (terms(a) + terms(b))));
}

/**
 * The highest score of each tenth of the baseline. Ties make for fewer bands. A score that fills a
 * tenth alone gets a band to itself, or a move past a flat baseline would not show.
 */
function bandTops(baseline: ScoreCount[]): { score: number; inclusive: boolean }[] {
  const size = total(baseline);
  const tops = [];
  let below = 0;
  for (const { score, count } of baseline.toSorted((a, b) => a.score - b.score)) {
    const isLarge = count * BANDS > size;
    const endsTenth =
      Math.floor(((below + count) * BANDS) / size) > Math.floor((below * BANDS) / size);
    below += count;
    if (isLarge) tops.push({ score, inclusive: false });
    if (isLarge || (endsTenth && below < size)) tops.push({ score, inclusive: true });
  }
  return tops;
}

/** The population stability index, over the baseline's deciles. Neither side may be empty. */
export function stabilityIndex(baseline: ScoreCount[], recent: ScoreCount[]): number {
  const tops = bandTops(baseline);
  const bandOf = ({ score }: ScoreCount): number =>
    tops.findIndex((top) => (top.inclusive ? score <= top.score : score < top.score));
  const [before, now] = [Map.groupBy(baseline, bandOf), Map.groupBy(recent, bandOf)];
  let index = 0;
  for (const band of new Set([...before.keys(), ...now.keys()])) {
    const expected = (total(before.get(band) ?? []) || EMPTY_BAND) / total(baseline);
    const actual = (total(now.get(band) ?? []) || EMPTY_BAND) / total(recent);
    index += (actual - expected) * Math.log(actual / expected);
  }
  return index;
}
