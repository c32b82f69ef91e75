import { fork } from 'node:child_process';
import { moduleUrl } from '../../support/modules.ts';
import type { ReadingJob } from './read-document.ts';
import type { Reading } from './reading.ts';

const PROGRAM = moduleUrl('./reader-process', import.meta.url);
/** The process stops itself on time. This is for one that cannot. */
const GRACE_MS = 5_000;

export interface Bounds {
  timeoutMs: number;
  memoryMb: number;
}

/**
 * Reads a file in a process of its own, which has none of the server's secrets. A thread would not
 * do: its limits leave out buffers, and a compressed stream in a PDF can fill gigabytes of them.
 * Null means that the process ended without an answer.
 */
export function readIsolated(
  job: ReadingJob,
  bounds: Bounds,
  signal: AbortSignal,
): Promise<Reading | null> {
  return new Promise((resolve) => {
    const child = fork(PROGRAM, {
      env: {},
      execArgv: [],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      timeout: bounds.timeoutMs + GRACE_MS,
      killSignal: 'SIGKILL',
      signal,
    });
    child.once('message', (reading) => {
      resolve(reading as Reading);
      child.kill('SIGKILL');
    });
    child.on('error', () => resolve(null));
    child.once('close', () => resolve(null));
    child.send({ job, bounds });
  });
}
