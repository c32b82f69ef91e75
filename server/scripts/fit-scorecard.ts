import { FACTORS, type Factor, measure, PURPOSES } from './fit-factors.ts';
import { type Loan, rounded } from './fit-loans.ts';
import {
  at,
  deviation,
  logisticRegression,
  mean,
  type Scored,
  seededRandom,
  sum,
} from './fit-statistics.ts';

export interface Card {
  base: number;
  factors: { factor: Factor; edges: number[]; points: number[]; average: number }[];
  /** In the order of `PURPOSES`. */
  purposes: number[];
}

const QUANTILES = [0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.98];
const FACTOR_PENALTY = 30;
const PURPOSE_PENALTY = 10;
/** 600 points mean 5 loans repaid for each that is not, and every 40 more double those odds. */
const POINTS_PER_LOG_ODDS = 40 / Math.LN2;
const POINTS_AT_EVEN_ODDS = 600 - POINTS_PER_LOG_ODDS * Math.log(5);

/** Everything that is learned from data is learned here: bands, factors and points. */
export function fitCard(loans: Loan[]): Card {
  const { kept, weights } = selectAndWeigh(
    FACTORS.flatMap((it) => banded(it, loans) ?? []),
    loans,
  );
  const toPoints = (logOdds: number[]) => {
    const worst = Math.min(...logOdds);
    return { worst, points: logOdds.map((it) => Math.round(POINTS_PER_LOG_ODDS * (it - worst))) };
  };
  const factors = kept.map((it, index) => ({
    ...it,
    ...toPoints(it.safety.map((safety) => safety * at(weights, index))),
  }));
  const purposes = toPoints(weights.slice(kept.length, -1));
  const worstCase = sum([...factors, purposes].map(({ worst }) => worst));
  const intercept = at(weights, weights.length - 1);
  return {
    base: Math.round(POINTS_AT_EVEN_ODDS + POINTS_PER_LOG_ODDS * (intercept + worstCase)),
    factors: factors
      .map(({ factor, edges, points, bands }) => ({
        factor,
        // Neighbours with the same points become one band.
        edges: edges.filter((_, index) => points[index] !== points[index + 1]),
        points: points.filter((it, index) => it !== points[index - 1]),
        average: Math.round(mean(bands.map((band) => at(points, band)))),
      }))
      .filter(({ edges }) => edges.length > 0),
    purposes: purposes.points,
  };
}

type Banded = NonNullable<ReturnType<typeof banded>>;

/** Cuts a factor at its quantiles, and gives each band the standardised mean safety of its loans. */
function banded(factor: Factor, loans: Loan[]) {
  const values = loans.map((loan) => measure(factor, loan));
  const sorted = values.toSorted((a, b) => a - b);
  const edges: number[] = [];
  for (const quantile of QUANTILES) {
    const value = at(sorted, Math.floor(quantile * sorted.length));
    const edge = rounded(Math.round(value / factor.step) * factor.step, 2);
    const previous = edges.at(-1) ?? -Infinity;
    const leavesNoneEmpty =
      sorted.some((it) => it >= previous && it < edge) && edge <= at(sorted, sorted.length - 1);
    if (leavesNoneEmpty) edges.push(edge);
  }
  const bands = values.map((value) => bandOf(edges, value));
  const risks = Array.from({ length: edges.length + 1 }, (_, band) =>
    mean(values.filter((_, row) => bands[row] === band).map(factor.risk)),
  );
  const perLoan = bands.map((band) => at(risks, band));
  const [centre, spread] = [mean(perLoan), deviation(perLoan)];
  if (edges.length === 0 || spread === 0) return null;
  return { factor, edges, bands, safety: risks.map((risk) => (centre - risk) / spread) };
}

/** Drops each factor whose weight points the wrong way, and fits again without it. */
function selectAndWeigh(factors: Banded[], loans: Loan[]): { kept: Banded[]; weights: number[] } {
  const weights = logisticRegression(
    [
      ...factors.map(({ bands, safety }) => bands.map((band) => at(safety, band))),
      ...PURPOSES.map((purpose) => loans.map(({ fields }) => Number(fields.purpose === purpose))),
      loans.map(() => 1),
    ],
    loans.map(({ isBad }) => Number(!isBad)),
    [...factors.map(() => FACTOR_PENALTY), ...PURPOSES.map(() => PURPOSE_PENALTY), 0],
  );
  const kept = factors.filter((_, index) => at(weights, index) > 0);
  return kept.length === factors.length ? { kept, weights } : selectAndWeigh(kept, loans);
}

function bandOf(edges: number[], value: number): number {
  return edges.filter((edge) => value >= edge).length;
}

export function scoreOf({ base, factors, purposes }: Card, loan: Loan): number {
  const points = factors.map((it) => at(it.points, bandOf(it.edges, measure(it.factor, loan))));
  return base + sum(points) + at(purposes, PURPOSES.indexOf(loan.fields.purpose));
}

/** Each fold's loans, scored by a card that was fitted without them. Folds share the bad rate. */
export function crossValidate(loans: Loan[], folds: number, seed: number): Scored[][] {
  const random = seededRandom(seed);
  const dealt = loans
    .map((loan) => ({ loan, order: Number(loan.isBad) + random() }))
    .sort((a, b) => a.order - b.order)
    .map(({ loan }) => loan);
  return Array.from({ length: folds }, (_, fold) => {
    const card = fitCard(dealt.filter((_, index) => index % folds !== fold));
    return dealt
      .filter((_, index) => index % folds === fold)
      .map((loan) => ({ score: scoreOf(card, loan), isBad: loan.isBad }));
  });
}
