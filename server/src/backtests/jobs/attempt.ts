import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import { applications } from '@lendgraph/db';
import { and, lte } from 'drizzle-orm';
import { describedBy } from '../../applications/queries.ts';
import { type CaseParts, storedCases } from '../../fairness/stored-cases.ts';
import type { Lease } from '../../import/jobs/leases.ts';
import { CHUNK_BYTES, type Uploads } from '../../import/jobs/uploads.ts';
import { OperatorError } from '../../support/errors.ts';
import { moduleUrl } from '../../support/modules.ts';
import { createdWithin } from '../../support/newest-first.ts';
import { haveRepayments, withLabels } from '../repayment-labels.ts';
import type { Findings } from '../report/types.ts';
import type { FromThread, Task } from './messages.ts';
import { type Backtest, findBacktest, finish, type Progress, showProgress } from './store.ts';

const THREAD = moduleUrl('./thread', import.meta.url);
const MAX_HEAP_MB = 500;
const PROGRESS_EVERY_MS = 500;

export interface AttemptParts extends CaseParts {
  uploads: Uploads;
}

export async function attempt(
  parts: AttemptParts,
  lease: Lease,
  signal: AbortSignal,
): Promise<void> {
  const { db } = parts;
  const job = await findBacktest(db, lease.id);
  if (!job) return;
  let dueAt = 0;
  try {
    const findings = await inThread(parts, job, signal, async (progress) => {
      if (performance.now() < dueAt) return;
      dueAt = performance.now() + PROGRESS_EVERY_MS;
      await showProgress(db, lease, progress);
    });
    const { rows } = findings.report;
    await finish(db, lease, { status: 'COMPLETED', ...findings, rowsDone: rows, rowsTotal: rows });
  } catch (error) {
    if (signal.aborted) await showProgress(db, lease, { rowsDone: 0, rowsTotal: job.rowsTotal });
    throw error;
  }
}

/**
 * Runs a backtest from its first row, in a thread of its own. This side only fetches and decrypts,
 * so the event loop stays free, and an abort stops the work however slow the policy is.
 */
async function inThread(
  parts: AttemptParts,
  job: Backtest,
  signal: AbortSignal,
  onProgress: (progress: Progress) => Promise<void>,
): Promise<Findings> {
  const { db, catalog, uploads } = parts;
  const selected = and(
    describedBy(db, { product: job.productKey }),
    createdWithin(applications, { createdFrom: job.periodFrom, createdBefore: job.periodBefore }),
    // A second attempt then reads the same applications as the first.
    lte(applications.createdAt, job.createdAt),
  );
  const pages = withLabels(db, storedCases(parts, selected));
  const upload = job.uploadId ? await uploads.reader(job.uploadId) : null;
  const task: Task = {
    candidate: job.source,
    baseline: job.baselineVersionId && (await catalog.version(job.baselineVersionId)).source,
    lowerIsSafer: job.lowerIsSafer,
    input: upload
      ? { file: job.fileOptions ?? {}, sizeBytes: upload.sizeBytes, chunkBytes: CHUNK_BYTES }
      : {
          applications: await db.$count(applications, selected),
          hasRepayments: await haveRepayments(db, selected),
        },
  };
  const resourceLimits = { maxOldGenerationSizeMb: MAX_HEAP_MB };
  const thread = new Worker(THREAD, { workerData: task, execArgv: [], resourceLimits });
  // An error that comes after the loop has stopped listening would otherwise end the process.
  thread.on('error', () => {});
  try {
    for await (const event of on(thread, 'message', { signal, close: ['exit'] })) {
      const message: FromThread = event[0];
      if (message.kind === 'done') return message.findings;
      if (message.kind === 'refused') throw new OperatorError(message.message);
      if (message.kind === 'chunk') thread.postMessage(await upload?.chunk(message.number));
      else if (message.kind === 'cases') thread.postMessage((await pages.next()).value ?? null);
      else await onProgress({ rowsDone: message.rowsDone, rowsTotal: message.rowsTotal });
    }
    throw new Error('The thread of a backtest ended without a result');
  } finally {
    await thread.terminate();
  }
}
