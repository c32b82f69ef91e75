import type { Case } from '../../../reviews/case-rows.ts';
import { claim, claimNext, listReviewers, reassign } from '../../../reviews/claims.ts';
import { rowId } from '../../../support/ids.ts';
import { builder } from '../../builder.ts';
import { announced } from '../../changes.ts';
import { requires } from '../../permissions.ts';
import { payloadFor } from '../payload.ts';
import { PrincipalRef } from '../refs.ts';
import { CaseRef, queueArguments } from './case.ts';

const RUN_ID = { required: true, description: "The id of the case's run." } as const;

function casePayload(mutation: string, description = 'Null if refused.') {
  const payload = payloadFor<Case | null>(mutation);
  builder.objectField(payload, 'case', (t) =>
    t.expose('value', { type: CaseRef, nullable: true, description }),
  );
  return payload;
}

builder.mutationFields((t) => ({
  caseClaim: t.field({
    ...requires(
      'review',
      'Keeps other reviewers off a case for a while, or extends your claim. Deciding needs no ' +
        'claim. Errors: NOT_FOUND, CONFLICT (someone else has it).',
    ),
    type: casePayload('caseClaim'),
    args: { runId: t.arg.id(RUN_ID) },
    resolve: (_, { runId }, context) =>
      announced(context, claim(context.services, rowId('WorkflowRun', runId), context.caller)),
  }),
  caseClaimNext: t.field({
    ...requires(
      'review',
      'Claims the free case with the nearest deadline, leaving out those that you have approved.',
    ),
    type: casePayload('caseClaimNext', 'Null if no case is free.'),
    args: {
      ...queueArguments(t.arg),
      skip: t.arg.idList({ description: 'The ids of runs to pass over.' }),
    },
    resolve(_, args, context) {
      const skip = (args.skip ?? []).map((id) => rowId('WorkflowRun', id));
      return announced(context, claimNext(context.services, { ...args, skip }, context.caller));
    },
  }),
  caseRelease: t.field({
    ...requires(
      'review',
      "Ends a claim. Someone else's takes COMPLIANCE or ADMIN. Errors: NOT_FOUND, NOT_ALLOWED.",
    ),
    type: casePayload('caseRelease'),
    args: { runId: t.arg.id(RUN_ID) },
    resolve(_, { runId }, context) {
      const { services, caller } = context;
      return announced(context, reassign(services, rowId('WorkflowRun', runId), null, caller));
    },
  }),
  caseReassign: t.field({
    ...requires(
      'review',
      'Claims a case for another person. Taking it from someone else takes COMPLIANCE or ADMIN. ' +
        'Errors: NOT_FOUND, NOT_ALLOWED.',
    ),
    type: casePayload('caseReassign'),
    args: {
      runId: t.arg.id(RUN_ID),
      to: t.arg.id({ required: true, description: 'The id of one of `reviewers`.' }),
    },
    resolve(_, { runId, to }, context) {
      const { services, caller } = context;
      const [run, person] = [rowId('WorkflowRun', runId), rowId('Principal', to)];
      return announced(context, reassign(services, run, person, caller));
    },
  }),
}));

builder.queryField('reviewers', (t) =>
  t.field({
    ...requires('inspect', 'The people to whom a case can be given, by name.'),
    type: [PrincipalRef],
    resolve: (_, __, { services }) => listReviewers(services.db),
  }),
);
