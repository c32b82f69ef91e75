import { backtests, type Queryable } from '@lendgraph/db';
import { v7 as newId } from 'uuid';
import { type Caller, causeOf } from '../access/viewer.ts';
import { appendEvent } from '../audit/append.ts';
import { Runner } from '../import/jobs/runner.ts';
import { NO_SUCH_UPLOAD, takeUpload, type UploadedFile, Uploads } from '../import/jobs/uploads.ts';
import type { ColumnPreview } from '../import/mapping/preview.ts';
import { refusalOf } from '../import/mapping/refusals.ts';
import type { Vault } from '../keys/vault.ts';
import type { Catalog } from '../products/catalog.ts';
import { accepted, type Result, refused, refusedAll } from '../support/errors.ts';
import type { Logger } from '../support/logger.ts';
import type { Period } from '../support/newest-first.ts';
import type { FileOptions } from './file-layout.ts';
import { attempt } from './jobs/attempt.ts';
import { type Comparison, compare, previewFile } from './jobs/request.ts';
import { type Backtest, countOpen, findBacktest, finish, markCancelled } from './jobs/store.ts';

const MAX_OPEN = 20;

export interface BacktestParts {
  db: Queryable;
  databaseUrl: string;
  vault: Vault;
  catalog: Catalog;
  log: Logger;
}

export type BacktestFile = UploadedFile<FileOptions>;

export interface BacktestRequest extends Period {
  source: string;
  /** Null for the product's stored applications. */
  file: BacktestFile | null;
  lowerIsSafer?: boolean | null;
}

/** Starts and cancels backtests, and runs those of any server. */
export class Backtests {
  readonly uploads: Uploads;
  readonly #db: Queryable;
  readonly #catalog: Catalog;
  readonly #parts: BacktestParts;
  #runner: Runner | undefined;

  constructor(parts: BacktestParts) {
    this.#parts = parts;
    this.#db = parts.db;
    this.#catalog = parts.catalog;
    this.uploads = new Uploads(parts.db, parts.vault);
  }

  startWorking(): void {
    const { db, vault, catalog, log } = this.#parts;
    this.#runner = new Runner(db, log, {
      name: 'backtests',
      table: backtests,
      // So that backtests never take more than one core of a server.
      lanes: 1,
      run: (lease, signal) => attempt({ db, vault, catalog, uploads: this.uploads }, lease, signal),
      fail: (lease, error) => finish(db, lease, { status: 'FAILED', error }),
      sweep: () => this.uploads.deleteExpired(),
    });
  }

  async preview(
    source: string,
    file: BacktestFile,
    caller: Caller,
  ): Promise<Result<ColumnPreview>> {
    const comparison = await compare(this.#catalog, source);
    return comparison.value
      ? this.#preview(comparison.value, file, caller)
      : refusedAll(comparison.userErrors);
  }

  async start(request: BacktestRequest, caller: Caller): Promise<Result<Backtest>> {
    const { value: comparison, userErrors } = await compare(this.#catalog, request.source);
    if (!comparison) return refusedAll(userErrors);
    const refusal = await this.#refusalOf(request, comparison, caller);
    if (refusal) return refusal;
    const result = await this.#db.transaction((tx) => enqueue(tx, request, comparison, caller));
    this.#runner?.wake();
    return result;
  }

  cancel(id: string, caller: Caller): Promise<Result<Backtest>> {
    return this.#db.transaction(async (tx) => {
      const cancelled = await markCancelled(tx, id);
      if (!cancelled) {
        return (await findBacktest(tx, id))
          ? refused('CONFLICT', null, 'The backtest has already ended.')
          : refused('NOT_FOUND', null, 'There is no backtest with this id.');
      }
      const data = { backtest: id, product: cancelled.productKey };
      await appendEvent(tx, { type: 'backtest.cancelled', cause: causeOf(caller), data });
      return accepted(cancelled);
    });
  }

  /** A backtest that is running here goes back to the queue. */
  async stop(): Promise<void> {
    await this.#runner?.stop();
  }

  async #preview(comparison: Comparison, file: BacktestFile, caller: Caller) {
    const head = await this.uploads.head(file.uploadId, caller.principal.id);
    return head ? previewFile(head, comparison, file.options) : NO_SUCH_UPLOAD;
  }

  async #refusalOf(
    { file, createdFrom, createdBefore }: BacktestRequest,
    comparison: Comparison,
    caller: Caller,
  ): Promise<Result<never> | null> {
    if ((await countOpen(this.#db)) >= MAX_OPEN) {
      return refused(
        'NOT_ALLOWED',
        null,
        `${MAX_OPEN} backtests have yet to end. Wait, or cancel one.`,
      );
    }
    if (file) {
      if (createdFrom || createdBefore)
        return refused('INVALID', 'file', 'Give a file or a period, not both.');
      const { value, userErrors } = await this.#preview(comparison, file, caller);
      return value ? refusalOf(value) : refusedAll(userErrors);
    }
    if (createdFrom && createdBefore && createdFrom >= createdBefore) {
      return refused('INVALID', 'createdBefore', 'createdBefore must be later than createdFrom.');
    }
    if (comparison.live) return null;
    return refused(
      'REQUIRED',
      'file',
      `The product ${comparison.candidate.product} is new, so it has no applications. Upload a file.`,
    );
  }
}

async function enqueue(
  tx: Queryable,
  request: BacktestRequest,
  { candidate, live }: Comparison,
  caller: Caller,
): Promise<Result<Backtest>> {
  const { file, createdFrom = null, createdBefore = null } = request;
  const { product, source, hash } = candidate;
  if (file && !(await takeUpload(tx, file.uploadId, caller.principal.id))) return NO_SUCH_UPLOAD;
  const id = newId();
  const [row] = await tx
    .insert(backtests)
    .values({
      id,
      productKey: product,
      source,
      hash,
      baselineVersionId: live?.id,
      uploadId: file?.uploadId,
      fileOptions: file?.options,
      lowerIsSafer: request.lowerIsSafer ?? false,
      periodFrom: createdFrom,
      periodBefore: createdBefore,
      status: 'QUEUED',
      createdBy: caller.principal.id,
      createdAt: new Date(),
    })
    .returning();
  const input = file ? { input: 'file' } : { input: 'applications', createdFrom, createdBefore };
  await appendEvent(tx, {
    type: 'backtest.started',
    cause: causeOf(caller),
    data: { backtest: id, product, hash, baselineHash: live?.hash ?? null, ...input },
  });
  return accepted(row as Backtest);
}
