import type { StoredAssessment } from '@lendgraph/db';
import type { Application } from '../../applications/fields.ts';
import type { PastAssessment } from '../../applications/history.ts';
import type { StageResult } from '../../policy/index.ts';
import { builder } from '../builder.ts';
import type { Context } from '../context.ts';
import { describedEnum } from './enums.ts';
import { ReasonRef } from './reason.ts';
import { PolicyVersionRef } from './refs.ts';
import { StageResultRef, toDecimal } from './stage-result.ts';

type Assessment = StoredAssessment & { application: Application };

export const RecommendationRef = describedEnum('Recommendation', 'What a policy can conclude.', {
  APPROVE: 'No rule fired.',
  DECLINE: 'A rule that declines fired.',
  REVIEW: 'A person must decide.',
});

/** Rule results are kept once, in the audit events. */
function stageResults(pick: (latest: PastAssessment) => StageResult[]) {
  return async ({ application }: Assessment, _: object, { load, services }: Context) => {
    const { policy } = await services.catalog.version(application.policyVersionId);
    const latest = (await load.record.get(application.id)).assessments.at(-1);
    return (latest ? pick(latest) : []).map((result) => ({ ...result, policy }));
  };
}

export const AssessmentRef = builder.objectRef<Assessment>('Assessment').implement({
  description: 'What the policy last said. Staff only.',
  fields: (t) => ({
    recommendation: t.expose('recommendation', {
      type: RecommendationRef,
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
      description:
        'What stops anyone approving: holds and final declines, also of earlier field versions until they are lifted.',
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
      resolve: stageResults(({ assessment }) => assessment.skippedHardStops),
    }),
    policyVersion: t.field({
      type: PolicyVersionRef,
      description: 'The version that was applied.',
      resolve: ({ application }, _, { services }) =>
        services.catalog.version(application.policyVersionId),
    }),
  }),
});
