import { repaid, Scores } from './ranking.ts';
import type { Repayment, Verdict } from './types.ts';

const NOTE =
  'Repayment is known only for loans that were granted. These figures say nothing of how ' +
  'applicants who were turned down would have repaid, so they flatter a looser policy.';

/** Sets one policy's verdicts against what became of the loans. */
export class RepaymentTally {
  readonly #lowerIsSafer: boolean;
  readonly #scores: Scores;
  readonly #all = { known: 0, bad: 0 };
  readonly #approved = { known: 0, bad: 0 };
  #unscored = 0;

  constructor(lowerIsSafer: boolean) {
    this.#lowerIsSafer = lowerIsSafer;
    this.#scores = new Scores(lowerIsSafer);
  }

  add({ outcome, score }: Verdict, isBad: boolean | null): void {
    if (score !== null) this.#scores.add(approximate(score), isBad);
    if (isBad === null) return;
    if (score === null) this.#unscored += 1;
    for (const count of outcome === 'APPROVE' ? [this.#all, this.#approved] : [this.#all]) {
      count.known += 1;
      if (isBad) count.bad += 1;
    }
  }

  result(): Repayment | null {
    if (this.#all.known === 0) return null;
    return {
      note: NOTE,
      lowerIsSafer: this.#lowerIsSafer,
      ...repaid(this.#all.known, this.#all.bad),
      unscored: this.#unscored,
      amongApproved: repaid(this.#approved.known, this.#approved.bad),
      ...this.#scores.ranking(),
    };
  }
}

/** A score is a decimal, or a ratio such as `1/3`. Equal scores have equal text, so ties stay ties. */
export function approximate(score: string): number {
  const slash = score.indexOf('/');
  return slash < 0 ? Number(score) : Number(score.slice(0, slash)) / Number(score.slice(slash + 1));
}
