import { quoted } from '../policy/text.ts';
import type { RowResult, Summary } from './results.ts';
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

/** Gathers rows' warnings, so that one that thousands of rows share is said once. */
export class Warnings {
  readonly #seen = new Map<string, { line: number; others: number }>();

  add({ row, warning }: RowResult): void {
    if (warning === undefined) return;
    const seen = this.#seen.get(warning);
    if (seen) seen.others += 1;
    else this.#seen.set(warning, { line: row.line, others: 0 });
  }

  describe(): string[] {
    return [...this.#seen].map(
      ([warning, { line, others }]) =>
        `Line ${line}${others > 0 ? ` and ${count(others)} more` : ''}: ${warning}`,
    );
  }
}

export function describeFault({ line, column, message }: RowFault): string {
  return `Line ${line}${column ? `, column ${quoted(column)}` : ''}: ${message}`;
}

function list(faults: RowFault[]): string[] {
  const lines = faults.slice(0, FAULTS_LISTED).map((fault) => `  ${describeFault(fault)}`);
  const more = faults.length - lines.length;
  return more > 0 ? [...lines, `  And ${count(more)} more. --out and --json list all.`] : lines;
}

function count(number: number): string {
  return number.toLocaleString('en');
}
