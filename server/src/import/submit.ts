import { createHash } from 'node:crypto';
import type { FieldValues } from '../policy/index.ts';
import { OperatorError, type UserError } from '../support/errors.ts';
import { isSignOf } from './cells/currency.ts';
import type { Column } from './columns.ts';
import { mapInOrder } from './in-order.ts';
import type { RowResult } from './results.ts';
import type { Row } from './rows.ts';

const CONCURRENCY = 64;
const MAX_WAITS = 10;

export interface SubmitAnswer {
  application: {
    id: string;
    currency: string;
    decision: { outcome: 'APPROVED' | 'DECLINED'; reasons: { code: string }[] } | null;
    run: {
      id: string;
      status: 'QUEUED' | 'RUNNING' | 'WAITING' | 'COMPLETED' | 'FAILED' | 'CANCELLED';
    };
  } | null;
  userErrors: UserError[];
}

/** Submits one application and waits a while for its run. A repeat with the key waits again. */
export type Submit = (fields: FieldValues, idempotencyKey: string) => Promise<SubmitAnswer>;

/**
 * Names an import, so that running it again creates nothing twice. Options such as --decimal stay
 * out of it: adding one to settle refused rows must not submit the accepted rows anew.
 */
export function importKey(fileHash: string, product: string, columns: Column[]): string {
  const mapping = columns.map(({ field, index }) => `${field.name}=${index}`).sort();
  const identity = JSON.stringify([fileHash, product, mapping]);
  return `import:${createHash('sha256').update(identity).digest('hex')}`;
}

export function submitRows(
  rows: AsyncIterable<Row>,
  key: string,
  submit: Submit,
): AsyncIterable<RowResult> {
  return mapInOrder(rows, CONCURRENCY, async (row) => {
    if (row.faults.length > 0) return refusal(row, row.faults);
    for (let waits = 0; waits < MAX_WAITS; waits++) {
      const result = resultOf(row, await submit(row.fields, `${key}:${row.line}`));
      if (result) return result;
    }
    throw new OperatorError(
      `The application on line ${row.line} is stored but still not decided. Check the server's log.`,
    );
  });
}

function refusal(row: Row, faults: RowResult['faults']): RowResult {
  return { row, result: 'refused', applicationId: null, reasons: [], faults };
}

/** Null while the run is still under way. */
function resultOf(row: Row, { application, userErrors }: SubmitAnswer): RowResult | null {
  const { line } = row;
  if (!application) {
    return refusal(
      row,
      userErrors.map((error) => ({ line, ...describe(error) })),
    );
  }
  const { id, currency, decision, run } = application;
  // A policy may look its currency up from a field, so only the answer tells which it is.
  const foreign = row.currencySigns.find((sign) => !isSignOf(currency, sign));
  const warning = foreign && `An amount in ${foreign} was taken as ${currency}, unconverted.`;
  const stored = { row, applicationId: id, reasons: [], faults: [], warning };
  if (decision) {
    const result = decision.outcome === 'APPROVED' ? 'approved' : 'declined';
    return { ...stored, result, reasons: decision.reasons.map(({ code }) => code) };
  }
  if (run.status === 'WAITING') return { ...stored, result: 'review' };
  if (run.status !== 'FAILED' && run.status !== 'CANCELLED') return null;
  const ending = run.status === 'FAILED' ? 'failed' : 'was cancelled';
  const message = `The application is stored, but its run ${run.id} ${ending} before a decision.`;
  return { ...stored, result: 'undecided', faults: [{ line, field: '', message }] };
}

function describe({ code, field, message }: UserError): { field: string; message: string } {
  const [input, name = ''] = field ?? [];
  // The product, not the row, is at fault, so every other row would be refused too.
  if (input === 'product') throw new OperatorError(message);
  if (code !== 'CONFLICT' || input !== 'idempotencyKey') return { field: name, message };
  return {
    field: '',
    message:
      'An earlier import of this file read the row differently, and its application stands. ' +
      'Use the same options as then.',
  };
}
