import { Failure, type Term } from '../expression/term.ts';
import { documentFact, SCREENING_FACT, type ScreeningStatus } from '../facts.ts';
import type { Policy, Rule, Stage } from '../policy.ts';
import type { Check, Effect, Inputs, ScreeningTerms } from '../types.ts';

interface FactTest {
  fact: string;
  label: string;
  /** The value of the fact at which the rule fires. */
  firesAt: string | boolean;
  reason: string;
  effect: Effect;
}

/** A rule that the compiler writes for a stage's `screen`, `documents` or `call`. */
export function factRule({ fact, label, firesAt, reason, effect }: FactTest): Rule {
  const unknown = new Failure(`${label} is not known`);
  const run: Term['run'] = ({ inputs }) =>
    inputs[fact] === undefined ? unknown : inputs[fact] === firesAt;
  return {
    term: { type: 'true or false', label, format: null, run },
    reads: new Set(),
    readsField: false,
    canFail: false,
    reason,
    effect,
    blocksApproval: effect === 'hold',
    secondApproval: false,
    basis: { scorecards: [], hasOtherInputs: true },
    checks({ inputs }): Check[] {
      const value = inputs[fact] ?? null;
      if (typeof firesAt === 'boolean') return [{ subject: { label, format: 'boolean', value } }];
      const threshold = { label: '', format: 'text', value: firesAt } as const;
      return [{ subject: { label, format: 'text', value }, operator: '==', threshold }];
    },
  };
}

export function factTerms(
  stages: Stage[],
  screening: ScreeningTerms | null,
): Pick<Policy, 'documentKinds' | 'assumedFacts' | 'selfLiftingHolds'> {
  const holds = stages.flatMap(({ rules }) => rules).filter((rule) => rule.blocksApproval);
  const documentKinds = [...new Set(holds.flatMap((rule) => rule.documentKind ?? []))];
  const assumedFacts: Inputs = {};
  for (const kind of documentKinds) assumedFacts[documentFact(kind)] = true;
  const status: ScreeningStatus = screening?.required ? 'clear' : 'not screened';
  if (screening) assumedFacts[SCREENING_FACT] = status;
  const selfLiftingHolds = new Set(holds.map(({ reason }) => reason));
  for (const { reason, liftsItself } of holds) if (!liftsItself) selfLiftingHolds.delete(reason);
  return { documentKinds, assumedFacts, selfLiftingHolds };
}
