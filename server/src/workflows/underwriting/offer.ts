import type { StoredAssessment } from '@lendgraph/db';
import {
  grantsRequest,
  type Inputs,
  type Policy,
  type PricePart,
  type Proposal,
  priceOf,
  type Reason,
  RULE_NOT_EVALUATED,
  type Terms,
  termsOf,
  weighProposal,
} from '../../policy/index.ts';
import { distinct } from './standing.ts';
import type { Counteroffer } from './state.ts';

// The API and the graph both judge an offer with these. They are pure, so a replay can too.

export interface CaseToPrice {
  inputs: Inputs;
  standing: StoredAssessment;
  isContest: boolean;
}

export interface Objection {
  /** Null where the terms are sound, and the policy bars them. */
  part: PricePart | null;
  message: string;
}

/** What an approval would offer, or why there can be none. Empty where the policy does not price. */
export function approvalTerms(policy: Policy, inputs: Inputs): { terms?: Terms; problem?: string } {
  const price = priceOf(policy, inputs, []);
  if (!price) return {};
  if ('problem' in price) return { problem: `The case has no price. ${price.problem}` };
  const terms = termsOf(price);
  if (grantsRequest(price, inputs)) return { terms };
  return { terms, problem: 'The policy prices less than was asked for, or another term.' };
}

/** A counteroffer clears the bars of the case as it stands, and those of the case on its terms. */
export function judgeCounteroffer(
  policy: Policy,
  { inputs, standing, isContest }: CaseToPrice,
  proposal: Proposal,
): Counteroffer | Objection[] {
  if (!policy.pricing) return barred('This policy does not price, so it has no counteroffers.');
  if (standing.holds.length > 0) {
    return barred(`Nothing can be offered while the case is on hold (${codes(standing.holds)}).`);
  }
  const weighed = weighProposal(policy, policy.pricing, inputs, proposal);
  if (Array.isArray(weighed)) {
    return weighed.map(({ part, problem }) => ({ part, message: problem }));
  }
  const { terms, assessments } = weighed;
  const holds = assessments.flatMap((it) => it.holds);
  if (holds.length > 0) return barred(heldOnTerms(holds));
  const declined = assessments.find(({ recommendation }) => recommendation === 'DECLINE');
  if (declined && !isContest) {
    return barred(`The policy declines the case on these terms (${codes(declined.reasons)}).`);
  }
  const usual = approvalTerms(policy, inputs);
  if (!usual.problem && JSON.stringify(usual.terms) === JSON.stringify(terms)) {
    return barred('These are the terms of an approval. Change one of them, or approve.');
  }
  const needsSecondApproval = [standing, ...assessments].some((it) => it.needsSecondApproval);
  return { proposal, terms, needsSecondApproval };
}

/** The terms of a past decision, computed again. */
export function termsAgain(policy: Policy, inputs: Inputs, proposal?: Proposal): Terms | undefined {
  if (!proposal || !policy.pricing) return approvalTerms(policy, inputs).terms;
  const weighed = weighProposal(policy, policy.pricing, inputs, proposal);
  return Array.isArray(weighed) ? undefined : weighed.terms;
}

function heldOnTerms(holds: Reason[]): string {
  const fired = holds.filter(({ code }) => code !== RULE_NOT_EVALUATED.code);
  if (fired.length > 0) return `On these terms the case would be on hold (${codes(fired)}).`;
  return (
    "A hold cannot be evaluated on these terms, as where a service's answer was for others. " +
    'Correct the application to them, which runs the policy again.'
  );
}

function barred(message: string): Objection[] {
  return [{ part: null, message }];
}

function codes(reasons: Reason[]): string {
  return distinct(reasons)
    .map(({ code }) => code)
    .join(', ');
}
