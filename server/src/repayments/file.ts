import { listHeaders } from '../import/columns.ts';
import { mapFile, openMapped } from '../import/mapping/open-mapped.ts';
import type { ReadingOptions } from '../import/options.ts';
import { type Row, readRows } from '../import/rows.ts';
import type { ByteSource } from '../import/table.ts';
import { setting } from '../import/wording.ts';
import { OperatorError } from '../support/errors.ts';
import { COLUMNS } from './columns.ts';
import { MAX_REPORTS, type Report } from './report.ts';

const MAX_REFUSALS_LISTED = 1_000;

export interface FileSummary {
  rows: number;
  recorded: number;
  /** Events that had been recorded before, by this file or otherwise. */
  repeated: number;
  refused: number;
  /** The first of them. */
  refusals: { line: number; message: string }[];
  warnings: string[];
}

/** Records the reports, and gives a result for each in order. */
export type Send = (
  reports: Report[],
) => Promise<{ isNew: boolean; userErrors: { message: string }[] }[]>;

/** A row that is refused does not stop the others, and sending the file again changes nothing. */
export async function recordFile(
  bytes: ByteSource,
  options: ReadingOptions & { maxRows?: number },
  send: Send,
): Promise<FileSummary> {
  const file = await openMapped(bytes, COLUMNS, options);
  const { columns, warnings } = mapFile(file, COLUMNS);
  if (!columns.some(({ field }) => ['applicationId', 'externalId'].includes(field.name))) {
    throw new OperatorError(
      'The file needs a column applicationId or externalId. Rename one, or name it with ' +
        `${setting(options, 'column')}. The headers are: ${listHeaders(file.table.headers)}.`,
    );
  }
  const rows = await readRows(file.table, columns, { ...options, checkAll: true });
  if (rows.count === 0) throw new OperatorError('The file has no rows under its header.');
  if (options.maxRows && rows.count > options.maxRows) {
    throw new OperatorError(
      `An upload can have ${options.maxRows} rows at most. Split it, or use lendgraph repayments.`,
    );
  }
  const counts = { rows: rows.count, recorded: 0, repeated: 0, refused: 0 };
  const refusals: FileSummary['refusals'] = [];
  for await (const batch of inBatches(rows)) {
    const reports = batch.filter(({ faults }) => faults.length === 0).map(toReport);
    const results = (reports.length > 0 ? await send(reports) : []).values();
    for (const { line, faults } of batch) {
      const result = faults.length === 0 ? results.next().value : undefined;
      const message = (result?.userErrors ?? faults).map((it) => it.message).join(' ');
      counts[message ? 'refused' : result?.isNew ? 'recorded' : 'repeated'] += 1;
      if (message && refusals.length < MAX_REFUSALS_LISTED) refusals.push({ line, message });
    }
  }
  return { ...counts, refusals, warnings: [...file.table.warnings, ...warnings] };
}

async function* inBatches(rows: AsyncIterable<Row>): AsyncGenerator<Row[]> {
  const batch: Row[] = [];
  for await (const row of rows) {
    if (batch.push(row) === MAX_REPORTS) yield batch.splice(0);
  }
  yield batch;
}

function toReport({ fields, currencySigns }: Row): Report {
  const text = (name: string) => fields[name]?.toString();
  return {
    applicationId: text('applicationId'),
    externalId: text('externalId'),
    kind: String(fields.kind).toUpperCase() as Report['kind'],
    date: String(fields.date),
    amount: text('amount'),
    currency: currencySigns.concat(text('currency') ?? []),
    daysLate: fields.daysLate === undefined ? null : Number(fields.daysLate),
    reference: text('reference'),
  };
}
