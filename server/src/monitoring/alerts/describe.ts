import { splitRule } from '../figures.ts';
import type { Alert } from './queries.ts';

function percent(share: number): string {
  return `${(share * 100).toFixed(1)}%`;
}

/** One sentence on what raised it. */
export function describeAlert({ kind, rule, value, baseline, sample }: Alert): string {
  const applications = `${sample.toLocaleString('en')} applications in a day`;
  if (kind === 'SCORE_DRIFT') {
    return `The scores of ${applications} drifted from their baseline (PSI ${value.toFixed(2)}).`;
  }
  const what =
    kind === 'REVIEW_RATE' ? 'The policy referred' : `${splitRule(rule).reason} fired on`;
  return `${what} ${percent(value)} of ${applications}, against a baseline of ${percent(baseline ?? 0)}.`;
}
