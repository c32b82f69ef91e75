import type { PrivateParts } from '../../applications/events.ts';
import { foldHistory } from '../../applications/history.ts';
import type { EventBody } from '../../audit/events.ts';
import { TRANSITION_TYPES as TYPES } from '../../engine/transitions.ts';
import type { Policy } from '../../policy/index.ts';
import { digestOf } from '../canonical.ts';

export interface OpenEvent {
  index: number;
  event: EventBody;
  parts: PrivateParts & { externalId?: string | null };
}

/**
 * What a person reads of a case. A verifier works it out again from the events, so a change to
 * its shape needs a new format number for the file.
 */
export function summarize(opened: OpenEvent[], policy: Policy) {
  const history = foldHistory(opened.map(({ event }) => event));
  const byEvent = new Map(opened.map((it) => [it.event, it]));
  const sourceOf = (event: EventBody) => ({
    event: byEvent.get(event)?.index,
    at: event.at,
    run: event.run?.id ?? null,
  });
  const submitted = history.fieldVersions[0]?.event;
  const decisions = history.decisions.map(({ event, outcome, reasons, decidedBy, tookEffect }) => ({
    ...sourceOf(event),
    outcome,
    reasons,
    decidedBy,
    tookEffect,
  }));
  return {
    application: submitted?.application ?? null,
    externalId: (submitted && byEvent.get(submitted)?.parts.externalId) ?? null,
    product: { key: policy.product, name: policy.name },
    policy: { number: submitted?.data.policyNumber ?? null, hash: policy.hash },
    disposition: decisions.findLast(({ tookEffect }) => tookEffect) ?? null,
    decisions,
    runs: opened.flatMap(({ event }) =>
      event.type === TYPES.RUN_STARTED
        ? { ...sourceOf(event), workflow: event.run?.workflow, revision: event.run?.revision }
        : [],
    ),
    fieldVersions: history.fieldVersions.map(({ event, ...version }) => ({
      number: version.number,
      source: version.source,
      ...sourceOf(event),
      actor: event.actor,
      currency: version.currency,
      fields: version.fields,
      privateFields: byEvent.get(event)?.parts.fields ?? null,
      changed: version.changed,
      liftedHolds: version.liftedHolds,
    })),
    assessments: history.assessments.map(({ event, inputs, assessment, ...past }) => ({
      ...sourceOf(event),
      fieldVersion: past.fieldVersion,
      inputs,
      inputsHash: digestOf(inputs),
      recommendation: assessment.recommendation,
      score: assessment.score,
      reasons: assessment.reasons,
      holds: past.standing.holds,
      needsSecondApproval: past.standing.needsSecondApproval,
      stages: past.stages,
      skippedHardStops: assessment.skippedHardStops,
    })),
    actions: opened.filter(isAction).map(({ event, parts }) => ({
      ...sourceOf(event),
      type: event.type,
      actor: event.actor,
      action: event.data.action,
      reasonCodes: event.data.reasonCodes,
      despite: event.data.despite,
      requestedFields: event.data.requestedFields,
      comment: parts.comment,
      message: parts.message,
      evidence: parts.evidence,
      note: parts.note,
    })),
    labels: labelsOf(policy),
  };
}

/** Everything but the steps that a run takes by itself. */
function isAction({ event: { type } }: OpenEvent): boolean {
  return type === TYPES.RESUMED || type === TYPES.RUN_CANCELLED || !/^(run|node)\./.test(type);
}

function labelsOf({ fields, stages, reasons }: Policy) {
  const shown = fields.filter((field) => field.class !== 'monitoring' && field.class !== 'discard');
  return {
    fields: Object.fromEntries(shown.map(({ name, label, type }) => [name, { label, type }])),
    stages: Object.fromEntries(stages.map(({ name, label }) => [name, label])),
    reasons: Object.fromEntries([...reasons].map(([code, { text }]) => [code, text])),
  };
}
