import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import { applications } from '@lendgraph/db';
import { and, lte } from 'drizzle-orm';
import { describedBy } from '../../applications/queries.ts';
import { type CaseParts, storedCases } from '../../fairness/stored-cases.ts';
import { OperatorError } from '../../support/errors.ts';
import { createdWithin } from '../../support/newest-first.ts';
import type { Findings } from '../report/types.ts';
import type { FromThread, Task } from './messages.ts';
import type { Backtest, Progress } from './store.ts';
import type { Uploads } from './uploads.ts';

const THREAD = new URL('./thread.ts', import.meta.url);
const MAX_HEAP_MB = 300;

export interface AttemptParts extends CaseParts {
  uploads: Uploads;
}

/**
 * Runs a backtest from its first row, in a thread of its own. This side only fetches and decrypts,
 * so the event loop stays free, and an abort stops the work however slow the policy is.
 */
export async function attempt(
  parts: AttemptParts,
  job: Backtest,
  signal: AbortSignal,
  onProgress: (progress: Progress) => void,
): Promise<Findings> {
  const { db, catalog, uploads } = parts;
  const selected = and(
    describedBy(db, { product: job.productKey }),
    createdWithin(applications, { createdFrom: job.periodFrom, createdBefore: job.periodBefore }),
    // A second attempt then reads the same applications as the first.
    lte(applications.createdAt, job.createdAt),
  );
  const pages = storedCases(parts, selected);
  const readChunk = job.uploadId ? await uploads.reader(job.uploadId) : null;
  const task: Task = {
    candidate: job.source,
    baseline: job.baselineVersionId && (await catalog.version(job.baselineVersionId)).source,
    input: readChunk
      ? { file: job.fileOptions ?? {} }
      : { applications: await db.$count(applications, selected) },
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
      if (message.kind === 'chunk') thread.postMessage(await readChunk?.(message.number));
      else if (message.kind === 'cases') thread.postMessage((await pages.next()).value ?? null);
      else onProgress({ rowsDone: message.rowsDone, rowsTotal: message.rowsTotal });
    }
    throw new Error('The thread of a backtest ended without a result');
  } finally {
    await thread.terminate();
  }
}
