import { createHash } from 'node:crypto';
import type { FieldValues, Recommendation } from '../policy/index.ts';
import { OperatorError, type Result, type UserError } from '../support/errors.ts';
import { isSignOf } from './cells/currency.ts';
import type { Column } from './columns.ts';
import { mapInOrder } from './in-order.ts';
import type { RowResult } from './results.ts';
import type { Row } from './rows.ts';

export const WAIT_SECONDS = 30;
const MAX_WAITS = 10;
const BATCH_ROWS = 100;
/** At three bytes a character, a batch still fits into one request. */
const BATCH_CHARACTERS = 250_000;
const BATCHES_IN_FLIGHT = 4;

/** How an application stands, in no more detail than its sender may know. */
export interface Standing {
  /** Null in a dry run. */
  applicationId: string | null;
  runId?: string;
  currency: string;
  /** The decision's outcome or, without one, the run's status. */
  state: string;
  reasons: { code: string }[];
  caveat?: string | null;
}

export interface Answer {
  standing: Standing | null;
  userErrors: UserError[];
}

export interface Item {
  fields: FieldValues;
  idempotencyKey: string;
}

/** Submits applications and waits a while for their runs. A repeat with the keys waits again. */
export type Submit = (items: Item[]) => Promise<Answer[]>;

const RESULTS: Record<string, RowResult['result']> = {
  APPROVED: 'approved',
  DECLINED: 'declined',
  WAITING: 'review',
  // Only a reviewer makes one, so the row was referred.
  COUNTEROFFERED: 'review',
};
const ENDINGS: Record<string, string> = {
  FAILED: 'failed',
  CANCELLED: 'was cancelled',
};

const DRY_STATES = { APPROVE: 'APPROVED', DECLINE: 'DECLINED', REVIEW: 'WAITING' };

export class StillUndecided extends OperatorError {}

export type DryVerdict = Pick<Standing, 'currency' | 'reasons' | 'caveat'> & {
  recommendation: Recommendation;
};

export function dryAnswer({ value, userErrors }: Result<DryVerdict>): Answer {
  const standing = value && {
    ...value,
    applicationId: null,
    state: DRY_STATES[value.recommendation],
  };
  return { standing, userErrors };
}

/**
 * Names an import, so that running it again creates nothing twice. Options such as --decimal stay
 * out of it: adding one to settle refused rows must not submit the accepted rows anew.
 */
export function importKey(
  fileHash: string,
  product: string,
  columns: Column[],
  sheet?: string,
): string {
  const mapping = columns.map(({ field, index }) => `${field.name}=${index}`).sort();
  const identity = JSON.stringify([fileHash, product, mapping, ...(sheet ? [sheet] : [])]);
  return `import:${createHash('sha256').update(identity).digest('hex')}`;
}

/** Gives the results in the rows' order, a batch at a time. */
export function submitRows(
  rows: AsyncIterable<Row[]>,
  key: string,
  submit: Submit,
): AsyncIterable<RowResult[]> {
  return mapInOrder(inBatches(rows), BATCHES_IN_FLIGHT, (batch) => settle(batch, key, submit));
}

async function* inBatches(source: AsyncIterable<Row[]>): AsyncGenerator<Row[]> {
  let batch: Row[] = [];
  let characters = 0;
  for await (const rows of source) {
    for (const row of rows) {
      const { length } = JSON.stringify(row.fields);
      if (batch.length === BATCH_ROWS || (batch[0] && characters + length > BATCH_CHARACTERS)) {
        yield batch;
        [batch, characters] = [[], 0];
      }
      batch.push(row);
      characters += length;
    }
  }
  if (batch.length > 0) yield batch;
}

async function settle(batch: Row[], key: string, submit: Submit): Promise<RowResult[]> {
  const results = new Map<Row, RowResult>();
  let open = batch.filter(({ faults }) => faults.length === 0);
  for (let waits = 0; open[0]; waits++) {
    if (waits === MAX_WAITS) {
      throw new StillUndecided(
        `The application on line ${open[0].line} is stored but still not decided. Check the server's log.`,
      );
    }
    const answers = await submit(
      open.map(({ fields, line }) => ({ fields, idempotencyKey: `${key}:${line}` })),
    );
    for (const [at, row] of open.entries()) {
      const result = answers[at] && resultOf(row, answers[at]);
      if (result) results.set(row, result);
    }
    open = open.filter((row) => !results.has(row));
  }
  return batch.map((row) => results.get(row) ?? refusal(row, row.faults));
}

function refusal(row: Row, faults: RowResult['faults']): RowResult {
  return { row, result: 'refused', applicationId: null, reasons: [], faults };
}

/** Null while the run is still under way. */
function resultOf(row: Row, { standing, userErrors }: Answer): RowResult | null {
  const { line } = row;
  if (!standing) {
    return refusal(
      row,
      userErrors.map((error) => ({ line, ...describe(error) })),
    );
  }
  const { applicationId, runId, currency, state, caveat } = standing;
  const reasons = standing.reasons.map(({ code }) => code);
  if (state === 'QUEUED' || state === 'RUNNING') return null;
  // A policy may look its currency up from a field, so only the answer tells which it is.
  const foreign = row.currencySigns.find((sign) => !isSignOf(currency, sign));
  const unconverted = foreign && `An amount in ${foreign} was taken as ${currency}, unconverted.`;
  const warning = [unconverted, caveat].filter(Boolean).join(' ') || undefined;
  const result = RESULTS[state] ?? 'undecided';
  const run = runId ? `its run ${runId}` : 'its run';
  const ending = ENDINGS[state]
    ? `${run} ${ENDINGS[state]}`
    : `it closed as ${state.toLowerCase()}`;
  const message = `The application is stored, but ${ending} before a decision.`;
  const faults = result === 'undecided' ? [{ line, field: '', message }] : [];
  return { row, result, applicationId, reasons, faults, warning };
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
