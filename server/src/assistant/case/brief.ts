import type { Reason } from '../../policy/index.ts';
import { type CaseFacts, checksOf, workingsOf } from './facts.ts';
import { type Grounds, groundsOf } from './grounds.ts';

export interface Finding extends Reason, Grounds {
  isHold: boolean;
}

/** A case in words, for a summary or a draft to arrange. */
export interface Brief {
  /** Null for a product without a `requestedAmount`. */
  amount: string | null;
  fields: string[];
  values: string[];
  /** The rules that fired on a scorecard's score, whose factors are the findings. */
  scoring: string[];
  findings: Finding[];
  /** The figures of the rules that did not fire. */
  passed: string[];
  /** The labels of the stages with a rule that the policy did not reach. */
  skipped: string[];
  /** What the decision offers, where it has terms. */
  terms: string[];
}

/** `clean` is given every text that came from outside the policy. */
export function briefOf(facts: CaseFacts, clean = (text: string): string => text): Brief {
  const { policy, stages, standing, decision } = facts;
  const workings = workingsOf(facts, clean);
  const { wording, rules, fields } = workings;
  const reasons = new Map([...standing.holds, ...standing.reasons].map((it) => [it.code, it]));
  const noted = rules.filter(({ result }) => result.outcome !== 'passed');
  const shown = new Set(checksOf(noted).map(({ subject }) => subject.label));
  const passed = checksOf(rules)
    .filter(({ subject, threshold }) => threshold && subject.value !== null)
    .filter(({ subject }) => subject.format !== 'text' && !shown.has(subject.label));
  const onScores = noted.filter(
    ({ rule }) => rule.basis.scorecards.length > 0 && !reasons.has(rule.reason),
  );
  const evaluated = new Map(stages.map(({ stage, rules }) => [stage, rules.length]));
  return {
    amount: fields.find(({ name }) => name === 'requestedAmount')?.value ?? null,
    fields: fields.map(({ label, value }) => `${label}: ${value}`),
    values: stages
      .flatMap(({ values }) => Object.values(values))
      .map((reading) => `${reading.label}: ${wording.value(reading)}`),
    scoring: wording.checks(checksOf(onScores)),
    findings: [...reasons.values()].map((reason) => ({
      ...reason,
      isHold: standing.holds.some(({ code }) => code === reason.code),
      ...groundsOf(workings, reason.code),
    })),
    passed: wording.checks(passed),
    skipped: policy.stages
      .filter(({ name, rules }) => rules.length > (evaluated.get(name) ?? 0))
      .map(({ label }) => label),
    terms: decision?.terms ? wording.terms(decision.terms) : [],
  };
}
