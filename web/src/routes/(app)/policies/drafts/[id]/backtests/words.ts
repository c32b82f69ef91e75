import type { Reason } from '#lib/api/fragments.ts';
import { humanize } from '#lib/format/words.ts';
import type { BacktestRow } from './operations.ts';

const day = new Intl.DateTimeFormat('en', { dateStyle: 'medium' });

export function describeCases({ cases, createdFrom, createdBefore }: BacktestRow): string {
  if (cases === 'FILE') return 'An uploaded file';
  const from = createdFrom ? ` from ${day.format(Date.parse(createdFrom))}` : '';
  const to = createdBefore ? ` up to ${day.format(Date.parse(createdBefore) - 1)}` : '';
  return `Stored applications${from}${to}`;
}

/** A report has only codes. One that is new in the draft has no text in the live version. */
export function reasonText(code: string, reasons: readonly Reason[]): string {
  return reasons.find((it) => it.code === code)?.text ?? humanize(code);
}
