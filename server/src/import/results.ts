import { quoted } from '../policy/text.ts';
import type { Row, RowFault } from './rows.ts';

export interface RowResult {
  row: Row;
  /** `undecided`: the application is stored, but its run failed or was cancelled. */
  result: 'approved' | 'declined' | 'review' | 'refused' | 'undecided';
  applicationId: string | null;
  reasons: string[];
  faults: RowFault[];
  /** Something about a stored application that a person should check. */
  warning?: string;
}

/** A row's result without its cells. */
export type KeptResult = Omit<RowResult, 'row'> & { row: { line: number } };

export interface Summary {
  rows: number;
  approved: number;
  declined: number;
  review: number;
  refused: RowFault[];
  /** Present only when there are some. */
  undecided?: RowFault[];
}

export const RESULT_HEADERS = ['line', 'result', 'application', 'reasons', 'problems'];

/** A row of the results file, under `RESULT_HEADERS`. */
export function resultCells({ row, result, applicationId, reasons, faults, warning }: KeptResult) {
  const problems = faults.map(({ column, message }) =>
    column ? `Column ${quoted(column)}: ${message}` : message,
  );
  return [
    row.line,
    result,
    applicationId ?? '',
    reasons.join(' '),
    [...problems, warning ?? ''].join(' ').trim(),
  ];
}

export function emptySummary(): Summary {
  return { rows: 0, approved: 0, declined: 0, review: 0, refused: [] };
}

export function addResult(summary: Summary, { result, faults }: RowResult): void {
  summary.rows += 1;
  if (result === 'refused' || result === 'undecided') {
    summary[result] ??= [];
    summary[result].push(...faults);
  } else {
    summary[result] += 1;
  }
}
