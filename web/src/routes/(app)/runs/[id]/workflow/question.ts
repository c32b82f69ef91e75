import { isRecord } from '#lib/format/words.ts';

/** Splits what a node passed to `ask` or `interrupt`, which can be any JSON, into its parts. */
export function questionIn(
  value: unknown,
  offered: string[] = [],
): { question?: string; text?: string; details: unknown } {
  if (typeof value === 'string') return { question: value, details: null };
  if (!isRecord(value) || typeof value.question !== 'string') return { details: value ?? null };
  const { question, ...details } = value;
  const { text, actions } = details;
  if (typeof text === 'string') delete details.text;
  if (String(actions) === String(offered)) delete details.actions;
  return { question, text: typeof text === 'string' ? text : undefined, details };
}
