import { imports } from '@lendgraph/db';
import { v7 as newId } from 'uuid';
import { type Caller, causeOf } from '../access/viewer.ts';
import { appendEvent } from '../audit/append.ts';
import { systemCause } from '../audit/events.ts';
import { accepted, type Result, refused, refusedAll } from '../support/errors.ts';
import type { Logger } from '../support/logger.ts';
import { checkText } from '../support/text.ts';
import { type AttemptParts, attempt, livePolicy } from './jobs/attempt.ts';
import { isHeld, type Lease } from './jobs/leases.ts';
import { Runner } from './jobs/runner.ts';
import {
  countImports,
  deleteOldImports,
  endImport,
  findImport,
  type Import,
  type ImportRequest,
  isOpen,
  type Tally,
} from './jobs/store.ts';
import { NO_SUCH_UPLOAD, takeUpload, type UploadedFile, Uploads } from './jobs/uploads.ts';
import { matchFile, openMapped, optionsByField, wholeRecords } from './mapping/open-mapped.ts';
import {
  type ColumnPreview,
  previewColumns,
  previewRows,
  type RowPreview,
} from './mapping/preview.ts';
import { orRefusal, refusalOf, sheetsToChooseFrom } from './mapping/refusals.ts';
import { type SavedMapping, storeMapping } from './mapping/saved.ts';
import type { ReadingOptions } from './options.ts';

const MAX_OPEN_PER_OWNER = 5;
const FIRST_ROWS = 3;
/** Two, so that one long import keeps no other waiting. */
const LANES = 2;
export const NO_SUCH_PRODUCT = refused(
  'NOT_FOUND',
  'product',
  'There is no product with this key.',
);
const NOTHING_YET: Tally = {
  counts: { approved: 0, declined: 0, review: 0, refused: 0, undecided: 0 },
  faults: [],
  warnings: [],
  error: null,
};

export type ImportsParts = Omit<AttemptParts, 'uploads'> & { log: Logger };

export interface ImportPreview {
  columns: ColumnPreview;
  firstRows: string[][];
  /** Null until the columns have no problem. */
  sample: RowPreview | null;
}

interface StartRequest {
  product: string;
  file: UploadedFile;
  fileName: string;
  isDryRun: boolean;
}

/** Imports that the server runs, from uploaded files. */
export class Imports {
  readonly uploads: Uploads;
  readonly #parts: ImportsParts & AttemptParts;
  #runner: Runner | undefined;

  constructor(parts: ImportsParts) {
    this.uploads = new Uploads(parts.db, parts.vault);
    this.#parts = { ...parts, uploads: this.uploads };
  }

  startWorking(): void {
    const { db, log } = this.#parts;
    this.#runner = new Runner(db, log, {
      name: 'imports',
      table: imports,
      lanes: LANES,
      run: (lease, signal) => attempt(this.#parts, lease, signal),
      fail: (lease, error) => this.#fail(lease, error),
      sweep: () => this.uploads.deleteExpired().then(() => deleteOldImports(db)),
    });
  }

  async stop(): Promise<void> {
    await this.#runner?.stop();
  }

  async preview(
    product: string,
    { uploadId, options }: UploadedFile,
    caller: Caller,
  ): Promise<Result<ImportPreview>> {
    const policy = await livePolicy(this.#parts.catalog, product);
    if (!policy) return NO_SUCH_PRODUCT;
    const head = await this.uploads.head(uploadId, caller.principal.id);
    if (!head) return NO_SUCH_UPLOAD;
    const { fields, fixedCurrency: currency } = policy;
    const read = async (): Promise<ImportPreview> => {
      const file = await openMapped(head, fields, options);
      const match = matchFile(file, fields);
      const sample = match.problems[0] ? null : await previewRows(file, match, { currency });
      const firstRows = wholeRecords(file)
        .slice(0, FIRST_ROWS)
        .map(({ cells }) => cells);
      return { columns: previewColumns(file, fields, match), firstRows, sample };
    };
    return orRefusal('file', options, () =>
      read().catch((error) => ({
        columns: sheetsToChooseFrom(error),
        firstRows: [],
        sample: null,
      })),
    );
  }

  async start(request: StartRequest, caller: Caller): Promise<Result<Import>> {
    const faults = checkText('fileName', request.fileName);
    if (faults.length > 0) return refusedAll(faults);
    if ((await countImports(this.#parts.db, caller.principal.id, isOpen)) >= MAX_OPEN_PER_OWNER) {
      const message = `${MAX_OPEN_PER_OWNER} of your imports have yet to end. Wait, or cancel one.`;
      return refused('NOT_ALLOWED', null, message);
    }
    const { value, userErrors } = await this.preview(request.product, request.file, caller);
    const refusal = value ? refusalOf(value.columns) : refusedAll(userErrors);
    if (refusal) return refusal;
    const job = await this.#enqueue(request, caller);
    this.#runner?.wake();
    return job ? accepted(job) : NO_SUCH_UPLOAD;
  }

  async cancel(id: string, caller: Caller): Promise<Result<Import>> {
    const job = await findImport(this.#parts, id, caller.principal.id);
    if (!job) return refused('NOT_FOUND', null, 'You have no import with this id.');
    const ending = { status: 'CANCELLED', cause: causeOf(caller) } as const;
    if (!(await endImport(this.#parts.db, job, isOpen, ending))) {
      return refused('CONFLICT', null, 'The import has already ended.');
    }
    return accepted((await findImport(this.#parts, id)) ?? job);
  }

  async saveMapping(
    name: string,
    productKey: string,
    options: ReadingOptions,
    caller: Caller,
  ): Promise<Result<SavedMapping>> {
    const faults = checkText('name', name, { required: true, maxLength: 100 });
    if (faults.length > 0) return refusedAll(faults);
    const policy = await livePolicy(this.#parts.catalog, productKey);
    if (!policy) return NO_SUCH_PRODUCT;
    const checked = await orRefusal('reading', options, async () =>
      optionsByField(options, policy.fields),
    );
    if (!checked.value) return refusedAll(checked.userErrors);
    return storeMapping(this.#parts, { name: name.trim(), productKey, options }, caller);
  }

  #enqueue({ product, file, fileName, isDryRun }: StartRequest, caller: Caller) {
    const { db, vault } = this.#parts;
    const { principal, personId, apiKeyId, correlationId } = caller;
    const dataKey = vault.newDataKey(newId());
    const { key } = dataKey;
    const request: ImportRequest = {
      fileName,
      options: file.options,
      caller: { personId, apiKeyId, correlationId },
    };
    return db.transaction(async (tx) => {
      if (!(await takeUpload(tx, file.uploadId, principal.id))) return null;
      await vault.storeDataKeys(tx, [dataKey]);
      await tx.insert(imports).values({
        id: key.id,
        status: 'QUEUED',
        productKey: product,
        uploadId: file.uploadId,
        isDryRun,
        request: key.encryptJson('request', request),
        tally: key.encryptJson('tally', NOTHING_YET),
        createdBy: principal.id,
        createdAt: new Date(),
      });
      const data = { import: key.id, product, dryRun: isDryRun };
      await appendEvent(tx, { type: 'import.started', cause: causeOf(caller), data });
      return findImport({ db: tx, vault }, key.id);
    });
  }

  async #fail(lease: Lease, error: string): Promise<void> {
    const job = await findImport(this.#parts, lease.id);
    const ending = { status: 'FAILED', error, cause: systemCause() } as const;
    if (job) await endImport(this.#parts.db, job, isHeld(imports, lease), ending);
  }
}
