import type { StoredAssessment } from '@lendgraph/db';
import { factsOfCall } from '../../policy/facts.ts';
import type { Assessment, Inputs, Policy, Reason } from '../../policy/index.ts';
import { RULE_NOT_EVALUATED } from '../../policy/reasons.ts';
import type { Bars, GivenAnswer, State } from './state.ts';

export function distinct(reasons: Reason[]): Reason[] {
  return [...new Map(reasons.map((reason) => [reason.code, reason])).values()];
}

/** What the graph has found out beside the fields. */
export function factsIn({ outsideFacts, serviceCalls }: Partial<State>): Inputs {
  const facts = { ...outsideFacts };
  for (const [stage, { answers }] of Object.entries(serviceCalls ?? {})) {
    Object.assign(facts, factsOfCall(stage, answers));
  }
  return facts;
}

export function inputsIn(state: State): Inputs {
  return { ...state.fields, ...factsIn(state) };
}

/** The policy's latest word, with the bars that earlier ones left in place. */
export function withCarriedOver(assessment: Assessment, carriedOver?: Bars): StoredAssessment {
  const { recommendation, score, reasons, holds, needsSecondApproval } = assessment;
  return {
    recommendation,
    score,
    reasons,
    holds: distinct([...holds, ...(carriedOver?.holds ?? [])]),
    needsSecondApproval: needsSecondApproval || (carriedOver?.needsSecondApproval ?? false),
  };
}

export function assessmentIn({ assessment }: State): Assessment {
  if (!assessment) throw new Error('The policy has not given an assessment');
  return assessment;
}

export function standingOf(state: State): StoredAssessment {
  return withCarriedOver(assessmentIn(state), state.carriedOver);
}

/**
 * The bars that go with a case into its next pass. With the same fields, a rule in doubt either is
 * so again or has got the answer that it lacked, so what rests on doubt alone stays behind.
 */
export function barsToCarry(
  policy: Policy,
  { assessment, carriedOver }: Pick<State, 'carriedOver'> & { assessment: Assessment },
  hasSameFields: boolean,
): Bars {
  const own = hasSameFields
    ? {
        ...assessment,
        holds: assessment.holds.filter(({ code }) => code !== RULE_NOT_EVALUATED.code),
        needsSecondApproval: false,
      }
    : assessment;
  const { holds, needsSecondApproval } = withCarriedOver(own, carriedOver);
  const lasting = holds.filter(({ code }) => !policy.selfLiftingHolds.has(code));
  return { holds: lasting, needsSecondApproval };
}

/**
 * The answers that back an offer. Any other, a change of fields above all, voids those before it.
 * A counteroffer does too, and is the first approval of its own terms.
 */
function backingOf({ answers }: State): GivenAnswer[] {
  const last = answers.findLastIndex(({ action }) => action !== 'APPROVE');
  return answers.slice(answers[last]?.counteroffer ? last : last + 1);
}

export function approvalsOf(state: State): NonNullable<GivenAnswer['by']>[] {
  return backingOf(state).flatMap(({ by }) => by ?? []);
}

/** The answer that proposed the terms which are now being approved, if they are a reviewer's. */
export function counterofferIn(state: State): GivenAnswer | undefined {
  return backingOf(state).find(({ counteroffer }) => counteroffer);
}

/** Only a contest lets a person set a decline aside, and nothing lets them set a hold aside. */
export function isApprovable(
  { recommendation, holds }: StoredAssessment,
  isContest: boolean,
): boolean {
  return holds.length === 0 && (recommendation !== 'DECLINE' || isContest);
}
