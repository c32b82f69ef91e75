import type { EventBody } from '../audit/events.ts';
import { TRANSITION_TYPES as TYPES } from '../engine/transitions.ts';
import { OFFER_EVENTS } from '../offers/events.ts';
import type { Assessment, Recommendation, StageResult } from '../policy/index.ts';
import {
  comesStraightBack,
  type Decision,
  NODES,
  takesEffect,
  type UnderwritingValues,
} from '../workflows/underwriting/index.ts';
import { binOf } from './histogram.ts';
import { type Cohort, type Party, RULE_BINS, type Tally } from './tally.ts';
import { MINUTE_MS } from './time.ts';

export const COUNTED_TYPES = [
  TYPES.RUN_STARTED,
  TYPES.NODE_FINISHED,
  TYPES.PAUSED,
  TYPES.RESUMED,
  TYPES.RUN_COMPLETED,
  TYPES.RUN_CANCELLED,
];

/** A run, as far as its events have been counted. It is stored as JSON. */
export interface Progress extends Cohort {
  /** Scores are compared by product alone, so they skip jurisdiction and channel. */
  scoreSliceId: number;
  isContest: boolean;
  /** What a person's decision is held against. Absent until the first assessment. */
  recommendation?: Recommendation;
  /** The rules that did not pass, while the first assessment is under way. */
  rules: { key: string; bin: number }[];
  wait?: { party: Party; sinceMs: number };
  isDecided?: boolean;
}

const SCORE_DIGITS = 3;

/** Adds one event of a run to the tally. Returns whether the run has ended. */
export function countEvent(tally: Tally, run: Progress, event: EventBody): boolean {
  switch (event.type) {
    case TYPES.RUN_STARTED:
      tally.add(run, 'volume', run.isContest ? 'contests' : 'submitted');
      return false;
    case TYPES.NODE_FINISHED:
      countNode(tally, run, event);
      return false;
    case TYPES.PAUSED:
      beginWait(tally, run, event);
      return false;
    case TYPES.RESUMED:
      // A corrected case keeps its place in the queue, and a retry is no answer.
      if (event.data.action && !comesStraightBack(event.data.action)) endWait(tally, run, event);
      return false;
    case TYPES.RUN_CANCELLED:
      endWait(tally, run, event);
      if (!run.isContest && !run.isDecided) tally.add(run, 'volume', 'cancelled');
      return true;
    case TYPES.RUN_COMPLETED:
      return true;
    default:
      return false;
  }
}

function countNode(tally: Tally, run: Progress, { node, data, at }: EventBody): void {
  const { stages, assessment, decision } = (data.changes ?? {}) as UnderwritingValues;
  if (node && typeof data.durationMs === 'number') {
    tally.add(run, 'node', node, binOf(data.durationMs));
  }
  if (decision) countDecision(tally, run, decision, Date.parse(at));
  // A contest is held against the decline that it contests, whatever is corrected on the way.
  if (run.isContest) return;
  if (!run.recommendation) {
    run.rules.push(...(stages ?? []).flatMap(rulesOf));
    if (assessment) countFirstAssessment(tally, run, assessment);
  }
  run.recommendation = assessment?.recommendation ?? run.recommendation;
}

/** Rules of one stage that give the same reason count as one. */
function rulesOf({ stage, rules }: StageResult): Progress['rules'] {
  return (['fired', 'error'] as const).flatMap((outcome) => {
    const reasons = rules.filter((rule) => rule.outcome === outcome).map(({ reason }) => reason);
    return [...new Set(reasons)].map((it) => ({ key: `${stage}/${it}`, bin: RULE_BINS[outcome] }));
  });
}

function countFirstAssessment(tally: Tally, run: Progress, assessment: Assessment): void {
  tally.add(run, 'volume', assessment.recommendation);
  for (const { key, bin } of run.rules.splice(0)) tally.add(run, 'rule', key, bin);
  if (assessment.score === null) return;
  const [numerator, denominator = 1] = assessment.score.split('/');
  const score = Number((Number(numerator) / Number(denominator)).toPrecision(SCORE_DIGITS));
  const cohort = { sliceId: run.scoreSliceId, submittedMs: run.submittedMs };
  if (Number.isFinite(score)) tally.add(cohort, 'score', String(score));
}

function beginWait(tally: Tally, run: Progress, { node, at }: EventBody): void {
  if (run.wait) return;
  const party = node === NODES.information ? 'submitter' : 'reviewer';
  run.wait = { party, sinceMs: Date.parse(at) };
  tally.add(run, 'waiting', party, Math.floor(run.wait.sinceMs / MINUTE_MS));
}

function endWait(tally: Tally, run: Progress, { at }: EventBody): void {
  if (!run.wait) return;
  const { party, sinceMs } = run.wait;
  run.wait = undefined;
  tally.add(run, 'waiting', party, Math.floor(sinceMs / MINUTE_MS), -1);
  tally.add(run, 'waited', party, binOf(Date.parse(at) - sinceMs));
}

function countDecision(tally: Tally, run: Progress, decision: Decision, atMs: number): void {
  const { outcome, decidedBy } = decision;
  run.isDecided = true;
  if (run.isContest) {
    if (!takesEffect('contest', decision)) return;
    tally.add(run, 'volume', 'DECLINED', 0, -1);
  }
  tally.add(run, 'volume', outcome);
  if (decision.terms) tally.add(run, 'loan', OFFER_EVENTS.OPEN);
  if (outcome === 'WITHDRAWN' || outcome === 'INCOMPLETE') return;
  const by = decidedBy.length > 0 ? 'person' : 'policy';
  if (by === 'person') tally.add(run, 'person', `${run.recommendation}/${outcome}`);
  if (!run.isContest) tally.add(run, 'decision', by, binOf(atMs - run.submittedMs));
}
