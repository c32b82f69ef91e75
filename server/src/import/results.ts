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

export interface Summary {
  rows: number;
  approved: number;
  declined: number;
  review: number;
  refused: RowFault[];
  /** Present only when there are some. */
  undecided?: RowFault[];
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
