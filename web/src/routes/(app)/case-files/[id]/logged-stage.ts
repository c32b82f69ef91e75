import type { Reading, Rule, Stage } from '#lib/api/fragments.ts';
import { toDecimal } from '#lib/format/numbers.ts';

interface LoggedReading {
  label: string;
  format: Lowercase<Reading['format']>;
  value: unknown;
  error?: string;
}

/** A stage's result as the log holds it: with codes for words, and exact numbers only. */
export interface LoggedStage {
  stage: string;
  values: Record<string, LoggedReading>;
  rules: {
    reason: string;
    effect: Lowercase<Rule['effect']>;
    outcome: Lowercase<Rule['outcome']>;
    checks: { subject: LoggedReading; operator?: string; threshold?: LoggedReading }[];
    error?: string;
  }[];
  scorecards?: {
    label: string;
    base: string;
    score: string;
    factors: {
      name: string;
      reading: LoggedReading;
      bin: string;
      points: string;
      pointsLost: string;
      reason: string;
    }[];
  }[];
}

const NUMERIC = ['money', 'percent', 'number'];

const upper = <Word extends string>(word: Word) => word.toUpperCase() as Uppercase<Word>;

function toReading({ label, format, value, error }: LoggedReading): Reading {
  const number = NUMERIC.includes(format) && typeof value === 'string' ? toDecimal(value) : null;
  return { label, format: upper(format), value, number, error: error ?? null };
}

/** The stage as the API gives it, so that the page shows the file's own values in the usual way. */
export function toStage(
  { stage, values, rules, scorecards = [] }: LoggedStage,
  labels: Record<'stages' | 'reasons', Record<string, string>>,
): Stage {
  const reasonOf = (code: string) => ({ code, text: labels.reasons[code] ?? code });
  return {
    name: stage,
    label: labels.stages[stage] ?? stage,
    values: Object.values(values).map(toReading),
    rules: rules.map((rule) => ({
      reason: reasonOf(rule.reason),
      effect: upper(rule.effect),
      outcome: upper(rule.outcome),
      error: rule.error ?? null,
      checks: rule.checks.map(({ subject, operator, threshold }) => ({
        subject: toReading(subject),
        operator: operator ?? null,
        threshold: threshold ? toReading(threshold) : null,
      })),
    })),
    scorecards: scorecards.map((card) => ({
      ...card,
      factors: card.factors.map((factor) => ({
        ...factor,
        reading: toReading(factor.reading),
        reason: reasonOf(factor.reason),
      })),
    })),
  };
}
