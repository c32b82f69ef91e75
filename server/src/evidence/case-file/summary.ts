import type { EventBody } from '../../audit/events.ts';
import { TRANSITION_TYPES as TYPES } from '../../engine/transitions.ts';
import type { Policy } from '../../policy/index.ts';
import { digestOf } from '../../support/canonical.ts';
import { draftsIn, noticesIn, offerIn, repaymentsIn } from './aftermath.ts';
import { documentsIn, screeningsOf, serviceCallsIn, summariesOf } from './consulted.ts';
import { type OpenEvent, toRecord } from './opened.ts';

/**
 * What a person reads of a case. A verifier works it out again from the events, so a change to
 * its shape needs a new format number for the file.
 */
export function summarize(opened: OpenEvent[], policy: Policy) {
  const record = toRecord(opened);
  const { sourceOf, privatePart } = record;
  const submitted = record.fieldVersions[0]?.event;
  const decisions = record.decisions.map(
    ({ event, outcome, reasons, decidedBy, terms, tookEffect }) => ({
      ...sourceOf(event),
      outcome,
      reasons,
      decidedBy,
      terms: terms ?? null,
      tookEffect,
    }),
  );
  return {
    application: submitted?.application ?? null,
    externalId: (submitted && privatePart(submitted).externalId) ?? null,
    product: { key: policy.product, name: policy.name },
    policy: { number: submitted?.data.policyNumber ?? null, hash: policy.hash },
    disposition: decisions.findLast(({ tookEffect }) => tookEffect) ?? null,
    decisions,
    runs: opened.flatMap(({ event }) =>
      event.type === TYPES.RUN_STARTED
        ? { ...sourceOf(event), workflow: event.run?.workflow, revision: event.run?.revision }
        : [],
    ),
    fieldVersions: record.fieldVersions.map(({ event, ...version }) => ({
      number: version.number,
      source: version.source,
      ...sourceOf(event),
      actor: event.actor,
      currency: version.currency,
      fields: version.fields,
      privateFields: privatePart(event).fields ?? null,
      changed: version.changed,
      liftedHolds: version.liftedHolds,
    })),
    assessments: record.assessments.map(({ event, inputs, assessment, ...past }) => ({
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
    documents: documentsIn(record),
    screenings: screeningsOf(record),
    serviceCalls: serviceCallsIn(record, policy),
    summaries: summariesOf(record),
    offer: offerIn(record),
    repayments: repaymentsIn(record),
    notices: noticesIn(record),
    drafts: draftsIn(record),
    actions: opened
      .filter(({ event }) => isAction(event))
      .map(({ event, parts }) => ({
        ...sourceOf(event),
        type: event.type,
        workflow: event.run?.workflow,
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

/** Everything but the routine steps that Lendgraph takes by itself. */
function isAction({ type, actor }: EventBody): boolean {
  if (/^(document|notice|offer)\./.test(type)) return actor !== null;
  return type === TYPES.RESUMED || type === TYPES.RUN_CANCELLED || !/^(run|node)\./.test(type);
}

function labelsOf({ fields, stages, reasons }: Policy) {
  const shown = fields.filter((field) => field.class !== 'monitoring' && field.class !== 'discard');
  const answers = stages.flatMap(({ call }) => call?.answers ?? []);
  return {
    fields: Object.fromEntries(
      [...shown, ...answers].map(({ name, label, type }) => [name, { label, type }]),
    ),
    stages: Object.fromEntries(stages.map(({ name, label }) => [name, label])),
    reasons: Object.fromEntries([...reasons].map(([code, { text }]) => [code, text])),
  };
}
