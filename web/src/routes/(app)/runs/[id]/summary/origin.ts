import { formatCount, formatNumber } from '#lib/format/numbers.ts';
import type { StateInWords } from '#lib/format/status.ts';
import type { Origin } from './operations.ts';

type ModelUse = NonNullable<Origin['modelUse']>;

export const AUTHORS: Record<Origin['author'], StateInWords> = {
  MODEL: { word: 'Written by a model', tone: 'accent' },
  RULES: { word: 'Composed from the rules', tone: 'neutral' },
  PERSON: { word: 'Edited by a person', tone: 'neutral' },
};

const WITHHELD: Record<NonNullable<Origin['withheld']>, string> = {
  HELD: 'A held case is never sent to a model.',
  REASON: 'The policy keeps a case with this reason from any model.',
  REGION: 'The model is outside the regions that this product allows.',
};

const PROBLEMS: Record<ModelUse['problems'][number], string> = {
  TIMEOUT: 'did not answer in time',
  UNREACHABLE: 'could not be reached',
  RATE_LIMITED: 'was too busy',
  SERVER_ERROR: 'had an error',
  REJECTED: 'turned the request away, so its settings may be wrong',
  MALFORMED: 'sent a reply that could not be read',
  REFUSAL: 'refused',
  EMPTY: 'sent an empty reply',
  CUT_OFF: 'sent a reply that was cut off',
  TOO_LONG: 'sent a reply that was too long',
  UNKNOWN_FIGURE: 'gave a figure that is not in the case',
  UNKNOWN_REASON: 'gave a reason that is not in the case',
  GIVES_VERDICT: 'said how the case should be decided',
};

/** What a reader should know of how a text came about. Null if the label says it all. */
export function originInWords({ author, withheld, modelUse }: Origin): string | null {
  if (withheld) return WITHHELD[withheld];
  if (!modelUse) return null;
  const { model, promptVersion, problems, inputTokens, outputTokens, latencyMs } = modelUse;
  if (author !== 'MODEL') {
    return `The model ${[...new Set(problems)].map((it) => PROBLEMS[it]).join(', and then ')}.`;
  }
  const tokens = (inputTokens ?? 0) + (outputTokens ?? 0);
  const use = [
    model,
    `prompt ${promptVersion}`,
    ...(tokens > 0 ? [`${formatCount(tokens)} tokens`] : []),
    `${formatNumber(latencyMs / 1000, 'NUMBER', '', 1)} s`,
  ];
  return `A model decides nothing, and its words can be wrong. ${use.join(' · ')}`;
}
