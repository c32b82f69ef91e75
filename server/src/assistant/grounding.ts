import { Exact } from '../policy/index.ts';
import type { CaseFacts } from './case/facts.ts';
import { type Figure, figuresIn } from './figures.ts';

/** Rounding may move a figure by this share at most, so "1 million" is not 1,400,000. */
const MOST_ROUNDING = 0.01;
const FLOAT_ERROR = 1e-14;
const MOST_LISTED = 10;
const CAPITALS = /\b[A-Z][A-Z\d_]+\b/g;

function signOf(currency: string): string | undefined {
  return new Intl.NumberFormat('en', {
    style: 'currency',
    currency,
    currencyDisplay: 'narrowSymbol',
  })
    .formatToParts(0)
    .find(({ type }) => type === 'currency')?.value;
}

function isRoundingOf({ value, step }: Figure, known: number): boolean {
  return Math.abs(value - known) <= Math.min(step / 2, known * MOST_ROUNDING) + known * FLOAT_ERROR;
}

/** The computed values unrounded, as a text gives them rounded. */
export function exactValuesOf({ stages }: CaseFacts): string {
  const readings = stages.flatMap(({ values }) => Object.values(values));
  return readings
    .flatMap(({ format, value }) => {
      const number = typeof value === 'string' && format !== 'text' ? Exact.parse(value) : null;
      return number?.toDecimal(12) ?? [];
    })
    .join(' ');
}

/** Holds a text to the figures and reason codes of a case's facts, which are a text too. */
export class Grounding {
  readonly #case: CaseFacts;
  readonly #figures: Figure[];
  readonly #codes: Set<string>;

  constructor(facts: CaseFacts, factsInWords: string) {
    this.#case = facts;
    this.#figures = figuresIn(factsInWords);
    this.#codes = new Set(factsInWords.match(CAPITALS));
  }

  unknownFigures(text: string): string[] {
    const unknown = figuresIn(text).filter((figure) => !this.#knows(figure));
    return [...new Set(unknown.map(({ written }) => written.slice(0, 40)))].slice(0, MOST_LISTED);
  }

  unknownReasons(text: string): string[] {
    const isCode = (word: string) => word.includes('_') || this.#case.policy.reasons.has(word);
    return [...new Set(text.match(CAPITALS))]
      .filter((word) => isCode(word) && !this.#codes.has(word))
      .map((word) => word.slice(0, 64))
      .slice(0, MOST_LISTED);
  }

  #knows(figure: Figure): boolean {
    const currency = this.#case.policy.currency(this.#case.inputs);
    if (figure.currency && figure.currency !== currency && figure.currency !== signOf(currency)) {
      return false;
    }
    // 45% and 0.45 are one figure, but a term of 36 months is not 36%, and 45% is not USD 45.
    return this.#figures.some(({ value, isPercent }) => {
      if (figure.isPercent) return isRoundingOf(figure, isPercent ? value : value * 100);
      if (!isPercent) return isRoundingOf(figure, value);
      return !figure.currency && (isRoundingOf(figure, value) || isRoundingOf(figure, value / 100));
    });
  }
}
