import { assess } from '../conclude.ts';
import { Exact } from '../exact.ts';
import { factsOfCall } from '../facts.ts';
import { cleanValue } from '../fields/clean-value.ts';
import { PRICE_LIMITS } from '../limits.ts';
import type { Policy, Pricing, StageBody } from '../policy.ts';
import type { Assessment, Inputs } from '../types.ts';
import { minorUnitProblem } from './money.ts';
import { figuresOf, outOfRange, problemWith, toPrice } from './price.ts';
import { termsOf } from './schedule.ts';
import {
  PRICE_PARTS,
  type PricePart,
  type PriceProblem,
  type Proposal,
  type Terms,
} from './types.ts';

type Fixed = Partial<Record<PricePart, Exact>>;

export interface WeighedProposal {
  terms: Terms;
  /** What the policy makes of the case on these terms. Every bar in any of them counts. */
  assessments: Assessment[];
}

/**
 * Prices a reviewer's figures, and assesses the case as if they had been applied for.
 *
 * A service that was sent a figure which is now different has not answered for these terms. So the
 * case is assessed without that answer, which puts the hard stops that read it in doubt, and also
 * with it, since a decline in doubt only refers.
 */
export function weighProposal(
  policy: Policy,
  pricing: Pricing,
  inputs: Inputs,
  proposal: Proposal,
): WeighedProposal | PriceProblem[] {
  const currency = policy.currency(inputs);
  const { fixed, problems } = readProposal(policy, pricing, proposal, currency);
  if (problems.length > 0) return problems;
  // The policy's own amount and term may differ from the request too.
  const own = figuresOf(pricing, inputs, []);
  for (const part of ['amount', 'termMonths'] as const) {
    if (own[part] instanceof Exact) fixed[part] ??= own[part];
  }
  const byName = new Map<string, Exact>();
  for (const part of PRICE_PARTS) {
    const figure = fixed[part];
    if (figure) for (const name of pricing.parts[part].names) byName.set(name, figure);
  }
  const given = Object.fromEntries([...byName].map(([name, it]) => [name, it.toString()]));
  const changed = Object.keys(given).filter((name) => given[name] !== inputs[name]);
  const withAnswers = { ...inputs, ...given };
  const unanswered = { ...withoutAnswersTo(policy, inputs, changed), ...given };

  const valuesFixed = { ...pricing, stages: pricing.stages.map((it) => withFixed(it, byName)) };
  const price = toPrice(pricing, { ...figuresOf(valuesFixed, unanswered, []), ...fixed }, currency);
  if ('problem' in price) return [price];
  const stages = policy.stages.map((stage) => ({
    ...withFixed(stage, byName),
    whenSkipped: withFixed(stage.whenSkipped, byName),
  }));
  const onTerms: Policy = { ...policy, stages, pricing: null };
  return {
    terms: termsOf(price),
    assessments: [withAnswers, unanswered].map((it) => assess(onTerms, it).assessment),
  };
}

function readProposal(policy: Policy, pricing: Pricing, proposal: Proposal, currency: string) {
  const fixed: Fixed = {};
  const problems: PriceProblem[] = [];
  for (const part of PRICE_PARTS) {
    const text = proposal[part];
    if (text === undefined) continue;
    const figure = Exact.parse(text);
    const problem = figure
      ? (outOfRange(part, figure) ??
        precisionProblem(part, figure, currency) ??
        fieldProblem(policy, pricing.parts[part].names, figure))
      : 'must be a plain number, such as 1250.50';
    if (problem) problems.push(problemWith(part, problem));
    else if (figure) fixed[part] = figure;
  }
  return { fixed, problems };
}

/** A person's figure is never rounded: what they wrote is what is offered. */
function precisionProblem(part: PricePart, figure: Exact, currency: string): string | null {
  if (part !== 'rate') return minorUnitProblem(figure, currency);
  const { ratePlaces } = PRICE_LIMITS;
  const fits = figure.toDecimal(ratePlaces) === figure.toString();
  return fits ? null : `must have at most ${ratePlaces} decimal places`;
}

function fieldProblem({ fields }: Policy, names: string[], figure: Exact): string | null {
  for (const field of fields.filter(({ name }) => names.includes(name))) {
    const cleaned = cleanValue(field, figure.toString());
    if ('problem' in cleaned) return cleaned.problem;
  }
  return null;
}

function withoutAnswersTo({ stages }: Policy, inputs: Inputs, changed: string[]): Inputs {
  const left = { ...inputs };
  for (const { name, call } of stages) {
    if (!call?.send.some((field) => changed.includes(field))) continue;
    for (const answer of call.answers) delete left[answer.name];
    Object.assign(left, factsOfCall(name, null));
  }
  return left;
}

/** So that a rule on the value `rate`, say, sees the reviewer's rate. */
function withFixed<Body extends StageBody>(body: Body, byName: Map<string, Exact>): Body {
  const values = body.values.map((value) => {
    const figure = byName.get(value.name);
    if (!figure) return value;
    return { ...value, scorecard: undefined, term: { ...value.term, run: () => figure } };
  });
  return { ...body, values };
}
