import type { StoredAssessment } from '@lendgraph/db';
import type { Application } from '../../applications/fields.ts';
import type { StageResult } from '../../policy/index.ts';
import { changesIn } from '../../runs/transitions.ts';
import type { UnderwritingValues } from '../../workflows/underwriting/index.ts';
import { builder } from '../builder.ts';
import type { Context } from '../context.ts';
import { describedEnum } from './enums.ts';
import { ReasonRef } from './reason.ts';
import { PolicyVersionRef } from './refs.ts';
import { StageResultRef, toDecimal } from './stage-result.ts';

type Assessment = StoredAssessment & { application: Application };

const Recommendation = describedEnum('Recommendation', 'What a policy can conclude.', {
  APPROVE: 'No rule fired.',
  DECLINE: 'A rule that declines fired.',
  REVIEW: 'A person must decide.',
});

/** Rule results are kept once, in the run's audit events. */
function stageResults(pick: (changes: Partial<UnderwritingValues>) => StageResult[] | undefined) {
  return async ({ application }: Assessment, _: object, { load, services }: Context) => {
    const { policy } = await services.catalog.version(application.policyVersionId);
    const entries = (await load.eventsOfRun.find(application.runId)) ?? [];
    return entries
      .flatMap((entry) => pick(changesIn(entry)) ?? [])
      .map((result) => ({ ...result, policy }));
  };
}

export const AssessmentRef = builder.objectRef<Assessment>('Assessment').implement({
  description: 'What the policy said. Staff only.',
  fields: (t) => ({
    recommendation: t.expose('recommendation', {
      type: Recommendation,
      description: "The policy's conclusion.",
    }),
    score: t.field({
      type: 'Decimal',
      nullable: true,
      description: "The policy's value named `score`, if a stage that ran computed one.",
      resolve: ({ score }) => score && toDecimal(score),
    }),
    reasons: t.expose('reasons', {
      type: [ReasonRef],
      description: 'For a decline, its reasons. For a review, every reason to refer or hold.',
    }),
    holds: t.expose('holds', {
      type: [ReasonRef],
      description: 'What stops anyone approving: holds and final declines.',
    }),
    needsSecondApproval: t.exposeBoolean('needsSecondApproval', {
      description: 'Whether an approval takes two people.',
    }),
    stages: t.field({
      type: [StageResultRef],
      description: 'The stages that ran, in order.',
      resolve: stageResults(({ stages }) => stages),
    }),
    skippedHardStops: t.field({
      type: [StageResultRef],
      description: 'The holds and second-approval rules of skipped stages, which still count.',
      resolve: stageResults(({ assessment }) => assessment?.skippedHardStops),
    }),
    policyVersion: t.field({
      type: PolicyVersionRef,
      description: 'The version that was applied.',
      resolve: ({ application }, _, { services }) =>
        services.catalog.version(application.policyVersionId),
    }),
  }),
});
