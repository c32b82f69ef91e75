import type { StoredAssessment } from '@lendgraph/db';
import { factsOfCall } from '../../policy/facts.ts';
import type { Assessment, Inputs, Reason } from '../../policy/index.ts';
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

export function standingOf({ assessment, carriedOver }: State): StoredAssessment {
  if (!assessment) throw new Error('The policy has not given an assessment');
  return withCarriedOver(assessment, carriedOver);
}

/** Any other answer, a change of fields above all, voids the approvals before it. */
export function approvalsOf({ answers }: State): NonNullable<GivenAnswer['by']>[] {
  const since = answers.findLastIndex(({ action }) => action !== 'APPROVE') + 1;
  return answers.slice(since).flatMap(({ by }) => by ?? []);
}

/** Only a contest lets a person set a decline aside, and nothing lets them set a hold aside. */
export function isApprovable(
  { recommendation, holds }: StoredAssessment,
  isContest: boolean,
): boolean {
  return holds.length === 0 && (recommendation !== 'DECLINE' || isContest);
}
