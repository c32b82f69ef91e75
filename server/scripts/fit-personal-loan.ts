// Fits the scorecard of `personal-loan`. Prints it to stdout, and how well it does to stderr.
import { readLoans } from './fit-loans.ts';
import { crossValidate, fitCard, scoreOf } from './fit-scorecard.ts';
import { at, auc, deviation, mean, type Scored, seededRandom } from './fit-statistics.ts';
import { cardAsYaml } from './fit-yaml.ts';

const FOLDS = 5;
const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
const RESAMPLES = 500;
const SCORE_BANDS = [-Infinity, 560, 580, 600, 620, 640, 660, Infinity];

const path = process.argv[2];
if (!path) {
  console.error('Usage: node server/scripts/fit-personal-loan.ts LOANS.csv');
  process.exit(2);
}

const loans = readLoans(path);
const card = fitCard(loans);
process.stdout.write(cardAsYaml(card));

const repeats = SEEDS.map((seed) => crossValidate(loans, FOLDS, seed));
const byFold = repeats.flat().map(auc);
const byRepeat = repeats.map((folds) => mean(folds.map(auc)));
const outOfFold = at(repeats, 0).flat();
const figures = {
  'AUC of the credit score alone': auc(
    loans.map((it) => ({ ...it, score: it.fields.creditScore })),
  ),
  'AUC on the loans fitted to': auc(loans.map((it) => ({ ...it, score: scoreOf(card, it) }))),
  'Cross-validated AUC': mean(byFold),
  '  standard deviation between folds': deviation(byFold),
  '  lowest repeat': Math.min(...byRepeat),
  '  highest repeat': Math.max(...byRepeat),
  '  bootstrap standard error': standardError(outOfFold),
};
console.error(`${loans.length} loans, ${loans.filter(({ isBad }) => isBad).length} bad`);
for (const [name, figure] of Object.entries(figures))
  console.error(`${name}: ${figure.toFixed(4)}`);
for (const [index, below] of SCORE_BANDS.slice(1).entries()) {
  const from = at(SCORE_BANDS, index);
  const band = outOfFold.filter(({ score }) => score >= from && score < below);
  const badRate = 100 * mean(band.map(({ isBad }) => Number(isBad)));
  console.error(
    `Out of fold, ${from} to ${below}: ${band.length} loans, ${badRate.toFixed(1)}% bad`,
  );
}

/** How much the AUC would move on another sample of this size. */
function standardError(scored: Scored[]): number {
  const random = seededRandom(1);
  const resample = () => scored.map(() => at(scored, Math.floor(random() * scored.length)));
  return deviation(Array.from({ length: RESAMPLES }, () => auc(resample())));
}
