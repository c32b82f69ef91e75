import { evaluateBody } from '../evaluate.ts';
import { ArithmeticError, Exact } from '../exact.ts';
import { Failure, type Frame } from '../expression/term.ts';
import { PRICE_LIMITS } from '../limits.ts';
import type { Policy, Pricing } from '../policy.ts';
import type { Inputs, StageResult } from '../types.ts';
import { fromMinorUnits, inMinorUnits } from './money.ts';
import type { Price, PricePart, PriceProblem } from './types.ts';

export type Figures = Record<PricePart, Exact | Failure>;

const ZERO = Exact.of(0n);
/** With less, a payment could round to nothing. */
const MIN_UNITS_A_MONTH = 2n;
const NAMES: Record<PricePart, string> = {
  amount: 'The amount',
  termMonths: 'The term',
  rate: 'The rate',
  fee: 'The fee',
};

export function problemWith(part: PricePart, what: string): PriceProblem {
  return { part, problem: `${NAMES[part]} ${what}.` };
}

/** What the pricing's expressions give. It computes the values that skipped stages still owe. */
export function figuresOf(pricing: Pricing, inputs: Inputs, results: StageResult[]): Figures {
  const earlier = [...results];
  for (const body of pricing.stages.slice(results.length)) {
    earlier.push(evaluateBody(body, inputs, earlier));
  }
  const frame: Frame = { inputs, earlier, known: new Map() };
  const run = (part: PricePart) => pricing.parts[part].term.run(frame) as Exact | Failure;
  return {
    amount: run('amount'),
    termMonths: run('termMonths'),
    rate: run('rate'),
    fee: run('fee'),
  };
}

/** The policy's own price for a case. Null where it does not price. */
export function priceOf(
  policy: Policy,
  inputs: Inputs,
  results: StageResult[],
): Price | PriceProblem | null {
  const { pricing } = policy;
  return pricing && toPrice(pricing, figuresOf(pricing, inputs, results), policy.currency(inputs));
}

/** The amount is rounded down, so that no more is lent than was assessed. */
export function toPrice(
  pricing: Pricing,
  figures: Figures,
  currency: string,
): Price | PriceProblem {
  for (const [part, figure] of Object.entries(figures) as [PricePart, Exact | Failure][]) {
    const problem =
      figure instanceof Failure
        ? `cannot be computed: ${figure.message}`
        : outOfRange(part, figure);
    if (problem) return problemWith(part, problem);
  }
  const { amount, termMonths, rate, fee } = figures as Record<PricePart, Exact>;
  try {
    const lent = inMinorUnits(amount, currency).floor().numerator;
    const kept = inMinorUnits(fee, currency).round().numerator;
    if (lent < MIN_UNITS_A_MONTH * termMonths.numerator) {
      return problemWith('amount', 'is too small to be repaid over this term');
    }
    if (kept >= lent) return problemWith('fee', 'must be less than the amount');
    return {
      amount: fromMinorUnits(lent, currency),
      currency,
      termMonths: Number(termMonths.numerator),
      rate: rate.toDecimal(PRICE_LIMITS.ratePlaces),
      fee: fromMinorUnits(kept, currency),
      validSeconds: pricing.validSeconds,
    };
  } catch (error) {
    if (!(error instanceof ArithmeticError)) throw error;
    return problemWith('amount', `or the fee cannot be computed: ${error.message}`);
  }
}

/** Why no price can have this figure, to follow the part's name. Null if one can. */
export function outOfRange(part: PricePart, figure: Exact): string | null {
  const isAbove = (limit: number): boolean => figure.compare(Exact.of(BigInt(limit))) > 0;
  const sign = figure.compare(ZERO);
  const { termMonths, rate, amount } = PRICE_LIMITS;
  if (part === 'termMonths') {
    const fits = figure.isInteger() && sign > 0 && !isAbove(termMonths);
    return fits ? null : `must be a whole number of months, from 1 to ${termMonths}`;
  }
  if (part === 'rate') {
    return sign < 0 || isAbove(rate) ? `must be from 0 to ${rate}, where 0.179 is 17.9%` : null;
  }
  if (isAbove(amount)) return 'is too large';
  if (part === 'fee') return sign < 0 ? 'must not be negative' : null;
  return sign > 0 ? null : 'must be above 0';
}

/** A lower amount or another term is no approval of what was asked for (12 CFR 1002.2(c)(1)). */
export function grantsRequest({ amount, termMonths, currency }: Price, inputs: Inputs): boolean {
  const units = (text: unknown): bigint => {
    const number = Exact.parse(String(text));
    return number ? inMinorUnits(number, currency).floor().numerator : 0n;
  };
  const isSameTerm = (inputs.termMonths ?? String(termMonths)) === String(termMonths);
  return isSameTerm && units(amount) >= units(inputs.requestedAmount);
}
