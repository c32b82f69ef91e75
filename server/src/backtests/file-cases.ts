import type { MonitoringValues } from '../fairness/tally.ts';
import { bareText } from '../import/cells/read-cell.ts';
import { complete } from '../import/columns.ts';
import { givenValue, type Row, type RowOptions, readRows } from '../import/rows.ts';
import type { ByteSource } from '../import/table.ts';
import { type FileOptions, layOut } from './file-layout.ts';
import type { CaseSource, Policies } from './run.ts';
import type { Case } from './trial.ts';

/** A file's rows as cases, read as an import reads them. */
export async function fileCases(
  bytes: ByteSource,
  policies: Policies,
  options: FileOptions & Pick<RowOptions, 'quoteCells'>,
): Promise<CaseSource> {
  const { candidate } = policies;
  const { file, match, repayment, baseline } = await layOut(bytes, policies, options);
  const { columns, warnings } = complete(file.table, match);
  // Monitoring cells bypass the reader, so that none can refuse a row or be quoted in a fault.
  const monitored = columns.filter(({ field }) => field.class === 'monitoring');
  const decisive = columns.filter(({ field }) => field.class === 'decision');
  const currency = candidate.fixedCurrency;
  const rows = await readRows(file.table, decisive, { ...options, currency });

  function toCase(row: Row): Case {
    const { line, cells, fields, faults } = row;
    const monitoring: MonitoringValues = {};
    for (const column of monitored) {
      const text = bareText(cells[column.index] ?? '');
      const given = givenValue(column, text, line);
      monitoring[column.field.name] = given === undefined ? text : String(given ?? '');
    }
    const isWhole = faults[0]?.field !== '';
    const isBad = repayment && isWhole ? repayment.read(row) : null;
    return { place: { line }, fields, faults, monitoring, isBad };
  }
  async function* batches(): AsyncGenerator<Case[]> {
    for await (const batch of rows.batches()) yield batch.map(toCase);
  }
  return {
    candidate,
    baseline,
    monitoringFields: monitored.map(({ field }) => field.name),
    repayment: repayment && { lowerIsSafer: options.lowerIsSafer ?? false },
    total: rows.count,
    wording: options.wording,
    batches: batches(),
    warnings: () => [...file.table.warnings, ...warnings, ...(repayment?.warnings() ?? [])],
  };
}
