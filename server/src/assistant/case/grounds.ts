import { type FactorResult, RULE_NOT_EVALUATED } from '../../policy/index.ts';
import { priceOf } from '../../policy/pricing/price.ts';
import { NOT_PRICED, TERMS_NOT_OFFERED } from '../../policy/pricing/reasons.ts';
import { checksOf, type Evaluated, type GivenField, inputsUnder, type Workings } from './facts.ts';
import { listed, lowerFirst, sentence } from './wording.ts';

/** What stands behind one reason of a case. */
export interface Grounds {
  /** The figures against their limits, in sentences. */
  evidence: string[];
  restsOn: GivenField[];
  /** What to do about it, where verifying those fields is not enough. */
  nextStep?: string;
}

const EARLIER_HOLD: Grounds = {
  evidence: ['Its rule no longer fires, but the hold stands.'],
  restsOn: [],
  nextStep: 'Ask compliance whether the earlier hold can be lifted.',
};

/** A "no" that only a formula reads gives a reviewer nothing to verify. */
function fieldsUnder({ facts, fields }: Workings, names: string[]): GivenField[] {
  const under = inputsUnder(facts.policy, names);
  return fields.filter(
    ({ name }) => names.includes(name) || (under.has(name) && facts.inputs[name] !== false),
  );
}

function ofDoubt(workings: Workings): Grounds {
  const { facts, rules, wording } = workings;
  const failed = rules.filter(({ result }) => result.outcome === 'error');
  const values = facts.stages.flatMap((stage) => Object.entries(stage.values));
  const unknown = values.filter(([, { value }]) => value === null);
  const errors = [...unknown.map(([, it]) => it.error), ...failed.map((it) => it.result.error)];
  const causes = [...new Set(errors)].flatMap((error) => (error ? wording.error(error) : []));
  const names = [...unknown.map(([name]) => name), ...failed.flatMap((it) => [...it.rule.reads])];
  return {
    evidence: causes.length > 0 ? [sentence(`The cause: ${causes.join('; ')}`)] : [],
    restsOn: fieldsUnder(workings, names),
  };
}

function ofPrice({ facts: { policy, inputs, stages }, wording }: Workings): Grounds {
  // The price computes for itself what a skipped stage owes it.
  const firstSkipped = policy.stages.findIndex(
    ({ name, values }, at) =>
      stages[at]?.stage !== name || values.some((value) => !stages[at]?.values[value.name]),
  );
  const price = priceOf(policy, inputs, firstSkipped < 0 ? stages : stages.slice(0, firstSkipped));
  if (!price || 'problem' in price) {
    const nextStep = 'Correct the fields, or make a counteroffer with figures of your own.';
    return { evidence: price ? [wording.error(price.problem)] : [], restsOn: [], nextStep };
  }
  return {
    evidence: [`The policy can offer ${wording.loan(price)}.`],
    restsOn: [],
    nextStep: 'Weigh a counteroffer on the terms that can be offered.',
  };
}

function nextStepOf(
  { facts }: Workings,
  code: string,
  [first]: Evaluated[],
  factors: FactorResult[],
): string | undefined {
  if (code === facts.policy.screening?.reason) {
    return 'Have compliance compare the applicant with the listed party.';
  }
  if (first?.rule.documentKind) {
    const kind = first.rule.documentKind.replaceAll('_', ' ');
    return `Get the ${kind} attached, then have the policy run again.`;
  }
  if (first?.rule.reads.size === 0) {
    return 'Have the policy run again once what was lacking is there.';
  }
  const lacking = factors.filter(({ reading }) => reading.value === null);
  if (lacking.length === 0) return undefined;
  return `Ask for what was not given: ${listed(lacking.map((it) => lowerFirst(it.reading.label)))}.`;
}

export function groundsOf(workings: Workings, code: string): Grounds {
  if (code === RULE_NOT_EVALUATED.code) return ofDoubt(workings);
  const { facts, rules, wording } = workings;
  if (facts.policy.pricing && [NOT_PRICED.code, TERMS_NOT_OFFERED.code].includes(code)) {
    return ofPrice(workings);
  }
  const fired = rules.filter(({ result }) => result.outcome === 'fired' && result.reason === code);
  const factors = workings.factors.filter((it) => it.reason === code && it.pointsLost !== '0');
  if (fired.length + factors.length === 0) return EARLIER_HOLD;
  const losses = factors.map(({ reading, pointsLost }) => {
    const points = `${pointsLost} point${pointsLost === '1' ? '' : 's'}`;
    return `${reading.label}: ${wording.value(reading)}, which cost ${points}.`;
  });
  const names = [...fired.flatMap(({ rule }) => [...rule.reads]), ...factors.map((it) => it.name)];
  return {
    evidence: [...wording.checks(checksOf(fired)), ...losses],
    restsOn: fieldsUnder(workings, names),
    nextStep: nextStepOf(workings, code, fired, factors),
  };
}
