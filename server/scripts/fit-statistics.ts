export interface Scored {
  score: number;
  isBad: boolean;
}

const NEWTON_STEPS = 8;

export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function mean(values: number[]): number {
  return sum(values) / values.length;
}

export function deviation(values: number[]): number {
  const centre = mean(values);
  return Math.sqrt(sum(values.map((value) => (value - centre) ** 2)) / (values.length - 1));
}

/** The chance that a repaid loan outscores a bad one. A tie counts as half. */
export function auc(loans: Scored[]): number {
  const groups = [...Map.groupBy(loans, ({ score }) => score)].sort(([a], [b]) => a - b);
  let badBelow = 0;
  let wins = 0;
  for (const [, tied] of groups) {
    const bad = tied.filter(({ isBad }) => isBad).length;
    wins += (tied.length - bad) * (badBelow + bad / 2);
    badBelow += bad;
  }
  return wins / (badBelow * (loans.length - badBelow));
}

/** A linear congruential generator, so that every run makes the same folds. */
export function seededRandom(seed: number): () => number {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  };
}

/** The weights of a logistic regression with a ridge penalty for each column. */
export function logisticRegression(columns: number[][], outcomes: number[], penalties: number[]) {
  let weights = columns.map(() => 0);
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const chances = outcomes.map((_, row) => {
      const logOdds = columns.reduce(
        (total, it, index) => total + at(it, row) * at(weights, index),
        0,
      );
      return 1 / (1 + Math.exp(-logOdds));
    });
    const residuals = chances.map((chance, row) => at(outcomes, row) - chance);
    const equations = columns.map((column, index) => {
      const penalty = at(penalties, index);
      const weighted = chances.map((chance, row) => at(column, row) * chance * (1 - chance));
      const curvature = columns.map(
        (it, other) => dot(weighted, it) + (other === index ? penalty : 0),
      );
      return [...curvature, dot(column, residuals) - penalty * at(weights, index)];
    });
    weights = solve(equations).map((change, index) => at(weights, index) + change);
  }
  return weights;
}

/** Gauss-Jordan elimination. The matrix is positive definite, so it needs no pivoting. */
function solve(equations: number[][]): number[] {
  let rows = equations;
  for (const pivot of equations.keys()) {
    const lead = at(rows, pivot).map((cell, _, row) => cell / at(row, pivot));
    rows = rows.map((row, index) =>
      index === pivot ? lead : row.map((cell, column) => cell - at(row, pivot) * at(lead, column)),
    );
  }
  return rows.map((row) => at(row, equations.length));
}

function dot(first: number[], second: number[]): number {
  let total = 0;
  for (let index = 0; index < first.length; index++) {
    total += (first[index] ?? 0) * (second[index] ?? 0);
  }
  return total;
}

export function at<Entry>(list: Entry[], index: number): Entry {
  const entry = list[index];
  if (entry === undefined) throw new RangeError(`The list has no entry ${index}.`);
  return entry;
}
