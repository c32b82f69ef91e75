import { graphql, type ResultOf } from '../api/graphql.ts';

/** The audit events that change a claim or a deadline. */
export const CASE_EVENTS = ['case.claimed', 'case.released', 'case.claim_lapsed', 'case.escalated'];

export const CaseParts = graphql(`
  fragment CaseParts on Case { waitingFor dueAt escalatedAt claimLapsesAt claimedBy { id name } }
`);
export type Case = ResultOf<typeof CaseParts>;

export const Reviewers = graphql(`
  query Reviewers { reviewers { id name } }
`);

export const Claim = graphql(`
  mutation Claim($runId: ID!) { caseClaim(runId: $runId) { userErrors { message } } }
`);

export const Release = graphql(`
  mutation Release($runId: ID!) { caseRelease(runId: $runId) { userErrors { message } } }
`);

export const Reassign = graphql(`
  mutation Reassign($runId: ID!, $to: ID!) {
    caseReassign(runId: $runId, to: $to) { userErrors { message } }
  }
`);

export const ClaimNext = graphql(`
  mutation ClaimNext(
    $product: String, $waitingFor: [WaitingFor!], $held: Boolean, $escalated: Boolean, $skip: [ID!]
  ) {
    caseClaimNext(
      product: $product, waitingFor: $waitingFor, held: $held, escalated: $escalated, skip: $skip
    ) { case { run { id } } userErrors { message } }
  }
`);
