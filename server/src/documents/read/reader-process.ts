import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import type { Bounds } from './isolated.ts';
import type { ReadingJob } from './read-document.ts';
import type { Reading } from './reading.ts';

// The program that `readIsolated` starts. A thread parses, so that the main one is free to watch it.

const WATCH_MS = 10;

function watch({ job, bounds }: { job: ReadingJob; bounds: Bounds }): void {
  const answer = (reading: Reading) => process.send?.(reading);
  const overLimit = (limit: string) =>
    answer({ problem: 'OVER_LIMIT', message: `Reading the file takes more than ${limit}.` });
  const outOfMemory = () => overLimit(`${bounds.memoryMb} MB of memory`);
  const parser = new Worker(new URL(import.meta.url), {
    workerData: job,
    resourceLimits: { maxOldGenerationSizeMb: bounds.memoryMb },
  });
  parser.once('message', answer);
  parser.once('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'ERR_WORKER_OUT_OF_MEMORY') outOfMemory();
    else
      answer({
        problem: 'BROKEN',
        message: 'The file is damaged, or of a form that is not known.',
      });
  });
  setTimeout(() => overLimit(`${bounds.timeoutMs / 1000} seconds`), bounds.timeoutMs);
  setInterval(() => {
    if (process.memoryUsage.rss() <= bounds.memoryMb * 1e6) return;
    void parser.terminate();
    outOfMemory();
  }, WATCH_MS);
}

if (isMainThread) {
  process.once('message', watch);
  process.once('disconnect', () => process.kill(process.pid, 'SIGKILL'));
} else {
  const { readDocument } = await import('./read-document.ts');
  parentPort?.postMessage(await readDocument(workerData));
}
