import type { StoredAssessment } from '@lendgraph/db';
import type { EventBody } from '../audit/events.ts';
import { TRANSITION_TYPES as TYPES } from '../engine/transitions.ts';
import type {
  Assessment,
  FieldValues,
  Inputs,
  Proposal,
  StageResult,
  Terms,
} from '../policy/index.ts';
import type {
  AnswerDetails,
  Bars,
  CallRecord,
  Decision,
  UnderwritingValues,
} from '../workflows/underwriting/index.ts';
// These two by their own files, so that verifying a log does not load LangGraph.
import { isUnderwriting, takesEffect } from '../workflows/underwriting/kinds.ts';
import { factsIn, withCarriedOver } from '../workflows/underwriting/standing.ts';
import type { Application } from './fields.ts';

export const SUBMITTED = 'application.submitted';

/** The event's private data has the identifying and advisory fields of this version, as `fields`. */
export interface FieldVersion {
  number: number;
  source: 'SUBMITTED' | 'CORRECTED' | 'SUPPLIED';
  /** Every decision field, as it was sent. */
  fields: FieldValues;
  currency: string;
  changed: string[];
  liftedHolds: string[];
  event: EventBody;
}

/** One pass through the policy. `assess(policy, inputs)` gives `stages` and `assessment` again. */
export interface PastAssessment {
  inputs: Inputs;
  /** The part of `inputs` that no field holds. */
  facts: Inputs;
  /** The outside calls whose answers are among the facts, by stage. */
  calls: Record<string, CallRecord>;
  /** The version of the fields that `inputs` were made from. */
  fieldVersion: number;
  stages: StageResult[];
  assessment: Assessment;
  /** With the holds and second approval that earlier passes left in place. */
  standing: StoredAssessment;
  carriedOver: Bars | undefined;
  /** Where a decision with terms followed from it. A counteroffer has the reviewer's figures. */
  offer?: { terms: Terms; proposal: Proposal | undefined };
  event: EventBody;
}

export interface PastDecision extends Decision {
  /** False for a contest that was withdrawn or left incomplete. */
  tookEffect: boolean;
  /** The end of the node that made it. */
  event: EventBody;
}

export interface History {
  fieldVersions: FieldVersion[];
  assessments: PastAssessment[];
  decisions: PastDecision[];
  /** The latest underwriting run. */
  run: EventBody['run'];
}

/** A run's state, as far as its events have been read. */
interface Progress {
  inputs: Inputs;
  stages: StageResult[];
  carriedOver?: Bars;
  outsideFacts?: Inputs;
  serviceCalls?: Record<string, CallRecord>;
  proposal?: Proposal;
}

const SOURCES: Record<string, FieldVersion['source'] | undefined> = {
  CORRECT: 'CORRECTED',
  SUPPLY_INFORMATION: 'SUPPLIED',
};

/** What one application's events say of it. They come in log order, or run by run. Pure. */
export function foldHistory(events: EventBody[]): History {
  const history: History = { fieldVersions: [], assessments: [], decisions: [], run: undefined };
  let progress: Progress = { inputs: {}, stages: [] };
  for (const event of events) {
    if (!event.run || !isUnderwriting(event.run.workflow)) continue;
    if (event.type === TYPES.RUN_STARTED) {
      history.run = event.run;
      progress = { inputs: {}, stages: [] };
    }
    addFieldVersion(history, event);
    advance(history, progress, event);
    const { decision } = (event.data.changes ?? {}) as UnderwritingValues;
    if (decision) {
      const tookEffect = takesEffect(event.run.workflow, decision);
      history.decisions.push({ ...decision, tookEffect, event });
      const [assessed, { terms }] = [history.assessments.at(-1), decision];
      const proposal = decision.outcome === 'COUNTEROFFERED' ? progress.proposal : undefined;
      if (assessed && terms) assessed.offer = { terms, proposal };
    }
  }
  return history;
}

function addFieldVersion({ fieldVersions }: History, event: EventBody): void {
  const source = event.type === SUBMITTED ? 'SUBMITTED' : SOURCES[String(event.data.action)];
  const { fields, currency, changed = [], liftedHolds = [] } = event.data as AnswerDetails;
  if (!source || !fields || !currency) return;
  const number = fieldVersions.length + 1;
  fieldVersions.push({ number, source, fields, currency, changed, liftedHolds, event });
}

function advance(history: History, progress: Progress, event: EventBody): void {
  const changes = (event.data.changes ?? {}) as UnderwritingValues;
  progress.inputs = changes.fields ?? progress.inputs;
  progress.stages = changes.stages === null ? [] : [...progress.stages, ...(changes.stages ?? [])];
  progress.carriedOver = changes.carriedOver ?? progress.carriedOver;
  progress.outsideFacts = changes.outsideFacts ?? progress.outsideFacts;
  progress.serviceCalls = changes.serviceCalls ?? progress.serviceCalls;
  progress.proposal = changes.answers?.[0]?.counteroffer?.proposal ?? progress.proposal;
  const { assessment } = changes;
  if (!assessment) return;
  const facts = factsIn(progress);
  history.assessments.push({
    inputs: { ...progress.inputs, ...facts },
    facts,
    calls: progress.serviceCalls ?? {},
    fieldVersion: history.fieldVersions.length,
    stages: progress.stages,
    assessment,
    standing: withCarriedOver(assessment, progress.carriedOver),
    carriedOver: progress.carriedOver,
    event,
  });
}

type Derived =
  | 'ownerId'
  | 'runId'
  | 'policyVersionId'
  | 'fields'
  | 'currency'
  | 'assessment'
  | 'outcome'
  | 'decision'
  | 'decidedAt';

/** What the application's row must hold, given its history. Null if it has no submission. */
export function expectedRow(history: History): Pick<Application, Derived> | null {
  const { fieldVersions, assessments, decisions, run } = history;
  const ownerId = fieldVersions[0]?.event.actor?.id;
  const latest = fieldVersions.at(-1);
  if (!ownerId || !latest || !run?.policyVersion) return null;
  const decision = decisions.findLast(({ tookEffect }) => tookEffect);
  return {
    ownerId,
    runId: run.id,
    policyVersionId: run.policyVersion,
    fields: latest.fields,
    currency: latest.currency,
    assessment: assessments.at(-1)?.standing ?? null,
    outcome: decision?.outcome ?? null,
    decision: decision ? storedDecision(decision) : null,
    decidedAt: decision ? new Date(decision.event.at) : null,
  };
}

function storedDecision({ reasons, decidedBy, terms }: Decision): Application['decision'] {
  return { reasons, decidedBy, ...(terms && { terms }) };
}
