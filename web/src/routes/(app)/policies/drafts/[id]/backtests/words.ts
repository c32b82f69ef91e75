import type { Reason } from '#lib/api/fragments.ts';
import type { StateInWords } from '#lib/format/status.ts';
import { humanize } from '#lib/format/words.ts';
import type { BacktestRow } from './operations.ts';

export const STATUSES: Record<BacktestRow['status'], StateInWords> = {
  QUEUED: { word: 'Queued', tone: 'accent' },
  RUNNING: { word: 'Running', tone: 'accent' },
  COMPLETED: { word: 'Completed', tone: 'good' },
  FAILED: { word: 'Failed', tone: 'bad' },
  CANCELLED: { word: 'Cancelled', tone: 'neutral' },
};

export const isUnderWay = ({ status }: BacktestRow): boolean =>
  status === 'QUEUED' || status === 'RUNNING';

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

const OPTIONS: [RegExp, string][] = [
  [/ Name one: --column .*/, ''],
  [/, or give its exact header with --column .*/, ', or choose its column.'],
  [/add --column .*/, 'choose it as that field’s column.'],
  [/^--column (\w+):/, 'The column of $1:'],
  [/^--bad-column:/, 'The repayment column:'],
  [/--bad-value and --good-value/, 'the words for bad and for repaid'],
  [/--bad-column/, 'a repayment column'],
  [/leave out --lower-is-safer/, 'untick “A lower score is safer”'],
  [/give --lower-is-safer/, 'tick “A lower score is safer”'],
  [/--unit \w+=(\w+)/g, '“Shares are written as: $1”'],
  [/--decimal (\w+)/g, '“Decimal mark: $1”'],
  [/--date-order dmy/g, '“Dates: day first”'],
  [/--date-order mdy/g, '“Dates: month first”'],
  [/--date-system (\d+)/g, '“Spreadsheet days count from: $1”'],
  [/--range (\w+)/g, '“Of a range, take: $1”'],
  [/--encoding/g, 'the encoding'],
];

/** The server's messages name the options of the command line. These are the form's words for them. */
export function inFormWords(message: string): string {
  return OPTIONS.reduce((text, [option, words]) => text.replace(option, words), message);
}
