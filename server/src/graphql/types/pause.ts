import type { Run } from '../../engine/workflow.ts';
import {
  actionsFor,
  detailsOf,
  isReviewersAction,
  obstacleToApproval,
  type Pause,
  type ResumeAction,
} from '../../reviews/actions.ts';
import { claimantOf } from '../../reviews/case-rows.ts';
import { openActions } from '../../runs/answer.ts';
import { revisionIsGone } from '../../runs/registry.ts';
import { encodeId } from '../../support/ids.ts';
import { isUnderwriting } from '../../workflows/underwriting/index.ts';
import { builder } from '../builder.ts';
import { staffOnly } from '../permissions.ts';
import { describedEnum } from './enums.ts';
import { OFFER_ACTIONS } from './offers/terms-input.ts';

export type AnyAction = ResumeAction | 'EDIT' | 'REGENERATE';

export const ResumeActionRef = describedEnum<AnyAction>('ResumeAction', 'An answer to a pause.', {
  APPROVE: 'Approve the application, or what a workflow asks about.',
  ...OFFER_ACTIONS,
  DECLINE: 'Decline the application, or reject what a workflow asks about.',
  REQUEST_INFORMATION: 'Ask the submitter for something, and wait until a deadline.',
  CORRECT: 'Change fields, and send the case through the policy again.',
  REASSESS: 'Send the case through the policy again: a document, a list or a service was lacking.',
  CLEAR_MATCH: 'Rule that the applicant is not the listed party. For a person in COMPLIANCE.',
  CONFIRM_MATCH:
    'Rule that the applicant is the listed party, and decline. For a person in COMPLIANCE.',
  EDIT: 'Approve a draft with changes. `value` has the new text.',
  REGENERATE: 'Have a draft written again. `comment` is the feedback.',
  SUPPLY_INFORMATION: "Answer a request. The submitter's action, or staff's on its behalf.",
  WITHDRAW: "Close the application. The submitter's action, or staff's on its behalf.",
});

interface InformationRequest {
  fields: string[];
  message: string | undefined;
  dueAt: Date;
}

const RequestRef = builder.objectRef<InformationRequest>('InformationRequest').implement({
  description: 'What a reviewer has asked the submitter for.',
  fields: (t) => ({
    fields: t.exposeStringList('fields', { description: 'The names of the fields to supply.' }),
    message: t.exposeString('message', { nullable: true, description: "The reviewer's words." }),
    dueAt: t.expose('dueAt', {
      type: 'DateTime',
      description: 'When the application closes as INCOMPLETE, if it has no answer.',
    }),
  }),
});

export const PauseRef = builder.objectRef<Pause & { run: Run }>('Pause').implement({
  description:
    'One wait for a person. Resuming names it, so a late or repeated answer cannot land on the ' +
    'next wait.',
  fields: (t) => ({
    id: t.id({
      description: 'What `runResume` takes as `pauseId`.',
      resolve: ({ id }) => encodeId('Pause', id),
    }),
    node: t.exposeString('node', { description: 'The name of the node that waits.' }),
    since: t.expose('since', { type: 'DateTime', description: 'When the wait began.' }),
    actions: t.field({
      type: [ResumeActionRef],
      description:
        "What the caller may answer. Someone else's claim takes a reviewer's actions away.",
      async resolve(pause, _, { caller, load, services }) {
        if (!isUnderwriting(pause.run.workflow)) {
          return openActions(services.workflows, pause.run, caller) as AnyAction[];
        }
        const actions = actionsFor(pause, caller);
        const row = actions.some(isReviewersAction) ? await load.case.find(pause.run.id) : null;
        const isTaken = row && (claimantOf(row) ?? caller.principal.id) !== caller.principal.id;
        return isTaken ? actions.filter((action) => !isReviewersAction(action)) : actions;
      },
    }),
    obstacleToApproval: t.string({
      ...staffOnly('Why the caller cannot approve, such as a hold.'),
      resolve(pause, _, { caller, services }) {
        if (isUnderwriting(pause.run.workflow)) return obstacleToApproval(pause, caller);
        return services.workflows.revisionOf(pause.run) ? null : revisionIsGone(pause.run);
      },
    }),
    request: t.field({
      type: RequestRef,
      nullable: true,
      description: 'Set while the run waits for information.',
      async resolve(pause, _, { load }) {
        const { requestedFields: fields, dueSeconds } = detailsOf(pause);
        if (!fields || !isUnderwriting(pause.run.workflow)) return null;
        const record = await load.record.get(pause.run.applicationId);
        const key = await load.dataKey.find(pause.run.dataKeyId);
        const asked = record.events.findLast(({ data }) => data.action === 'REQUEST_INFORMATION');
        const dueAt = new Date(Date.parse(pause.since) + dueSeconds * 1000);
        return { fields, dueAt, message: asked && record.privatePart(asked, key).message };
      },
    }),
  }),
});
