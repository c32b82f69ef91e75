import type { Summary } from './results.ts';
import type { RowFault } from './rows.ts';

const FAULTS_LISTED = 20;

/** The summary, for a person to read. */
export function describeSummary(summary: Summary): string {
  const { rows, approved, declined, review, refused, undecided = [] } = summary;
  const refusedRows = new Set(refused.map(({ line }) => line)).size;
  const counts = [
    `${count(approved)} approved`,
    `${count(declined)} declined`,
    `${count(review)} in review`,
    `${count(refusedRows)} refused`,
    ...(undecided.length > 0 ? [`${count(undecided.length)} undecided`] : []),
  ];
  const total = `${count(rows)} ${rows === 1 ? 'row' : 'rows'}: ${counts.join(', ')}.`;
  return [total, ...list(undecided), ...list(refused)].join('\n');
}

function list(faults: RowFault[]): string[] {
  const lines = faults.slice(0, FAULTS_LISTED).map((f) => `  Line ${f.line}: ${f.message}`);
  const more = faults.length - lines.length;
  return more > 0 ? [...lines, `  And ${count(more)} more. --out and --json list all.`] : lines;
}

function count(number: number): string {
  return number.toLocaleString('en');
}
