import type { CutOff, Ranking, Repaid, ScoreBand } from './types.ts';

const BANDS = 10;
const CUT_OFFS = 100;

/** Eight bytes a number, where an object per score would take ten times that. */
class Numbers {
  #values = new Float64Array(1_024);
  length = 0;

  push(value: number): void {
    if (this.length === this.#values.length) {
      const larger = new Float64Array(2 * this.length);
      larger.set(this.#values);
      this.#values = larger;
    }
    this.#values[this.length++] = value;
  }

  sorted(): Float64Array {
    return this.#values.subarray(0, this.length).sort();
  }
}

/** The cases that share one score. */
interface Tie {
  score: number;
  good: number;
  bad: number;
  unknown: number;
}

/** Measures how well a score tells bad loans from good ones. */
export class Scores {
  readonly #good = new Numbers();
  readonly #bad = new Numbers();
  readonly #unknown = new Numbers();
  /** Scores are kept with this sign, so that they sort from the safest to the riskiest. */
  readonly #sign: number;

  constructor(lowerIsSafer: boolean) {
    this.#sign = lowerIsSafer ? 1 : -1;
  }

  add(score: number, isBad: boolean | null): void {
    const known = isBad ? this.#bad : this.#good;
    (isBad === null ? this.#unknown : known).push(this.#sign * score);
  }

  ranking(): Ranking {
    const [good, bad, unknown] = [this.#good.sorted(), this.#bad.sorted(), this.#unknown.sorted()];
    const ties = () => tiesOf(good, bad, unknown, this.#sign);
    const known = good.length + bad.length;
    return {
      ...separation(ties(), good.length, bad.length),
      bands: bandsOf(ties(), known).reverse(),
      cutOffs: cutOffsOf(ties(), known + unknown.length),
    };
  }
}

function* tiesOf(
  good: Float64Array,
  bad: Float64Array,
  unknown: Float64Array,
  sign: number,
): Generator<Tie> {
  const end = Number.POSITIVE_INFINITY;
  const runOf = (values: Float64Array, from: number, value: number) => {
    let at = from;
    while (values[at] === value) at++;
    return at - from;
  };
  let [atGood, atBad, atUnknown] = [0, 0, 0];
  while (atGood + atBad + atUnknown < good.length + bad.length + unknown.length) {
    const next = Math.min(good[atGood] ?? end, bad[atBad] ?? end, unknown[atUnknown] ?? end);
    const tie = {
      score: sign * next,
      good: runOf(good, atGood, next),
      bad: runOf(bad, atBad, next),
      unknown: runOf(unknown, atUnknown, next),
    };
    atGood += tie.good;
    atBad += tie.bad;
    atUnknown += tie.unknown;
    yield tie;
  }
}

function separation(ties: Iterable<Tie>, goods: number, bads: number): Pick<Ranking, 'auc' | 'ks'> {
  if (goods === 0 || bads === 0) return { auc: null, ks: null };
  let [saferGood, saferBad, pairsInOrder, ks] = [0, 0, 0, 0];
  for (const { good, bad } of ties) {
    pairsInOrder += bad * (saferGood + good / 2);
    saferGood += good;
    saferBad += bad;
    ks = Math.max(ks, Math.abs(saferGood / goods - saferBad / bads));
  }
  return { auc: pairsInOrder / (goods * bads), ks };
}

/** Whether a running count has just passed one of `parts` equal steps towards the total. */
function passesStep(before: number, after: number, total: number, parts: number): boolean {
  return Math.floor((after * parts) / total) > Math.floor((before * parts) / total);
}

/** Tenths of the known cases, as nearly as can be without parting a tie. */
function bandsOf(ties: Iterable<Tie>, total: number): ScoreBand[] {
  const bands: ScoreBand[] = [];
  let [seen, known, bad] = [0, 0, 0];
  let first: number | undefined;
  for (const tie of ties) {
    const size = tie.good + tie.bad;
    if (size === 0) continue;
    first ??= tie.score;
    seen += size;
    known += size;
    bad += tie.bad;
    if (!passesStep(seen - size, seen, total, BANDS)) continue;
    const [from, to] = [Math.min(first, tie.score), Math.max(first, tie.score)];
    bands.push({ from, to, ...repaid(known, bad) });
    [known, bad, first] = [0, 0, undefined];
  }
  return bands;
}

function cutOffsOf(ties: Iterable<Tie>, total: number): CutOff[] {
  const points: CutOff[] = [];
  let [approved, known, bad] = [0, 0, 0];
  for (const tie of ties) {
    const before = approved;
    approved += tie.good + tie.bad + tie.unknown;
    known += tie.good + tie.bad;
    bad += tie.bad;
    if (!passesStep(before, approved, total, CUT_OFFS)) continue;
    points.push({
      score: tie.score,
      approved,
      approvalRate: approved / total,
      ...repaid(known, bad),
    });
  }
  return points;
}

export function repaid(known: number, bad: number): Repaid {
  return { known, bad, badRate: known > 0 ? bad / known : null };
}
