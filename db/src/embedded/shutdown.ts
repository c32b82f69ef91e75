import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, EmbeddedPostgresError } from './error.ts';
import { findClusterProcesses } from './processes.ts';

const POLL_MS = 20;

/** A fast shutdown, an immediate one, then force. The last two leave recovery to the next start. */
const STEPS = [
  { signal: 'SIGINT', timeoutMs: 60_000 },
  { signal: 'SIGQUIT', timeoutMs: 10_000 },
  { signal: 'SIGKILL', timeoutMs: 10_000 },
] as const;

/** Ends every process of the named cluster, our child or not, and waits until they are gone. */
export async function shutDown(name: string): Promise<void> {
  for (const { signal, timeoutMs } of STEPS) {
    const deadline = performance.now() + timeoutMs;
    const signalled = new Set<number>();
    while (performance.now() < deadline) {
      const processes = findClusterProcesses(name);
      if (processes.length === 0) return;
      const postmasters = processes.filter((each) => each.isPostmaster);
      // A postmaster stops its children in order. Without one, a busy child would run on.
      if (postmasters.length === 0 && signal === 'SIGINT') break;
      for (const { pid } of signal === 'SIGINT' ? postmasters : processes) {
        if (!signalled.has(pid)) send(pid, signal);
        signalled.add(pid);
      }
      await sleep(POLL_MS);
    }
  }
  const pids = findClusterProcesses(name).map((each) => each.pid);
  if (pids.length === 0) return;
  throw new EmbeddedPostgresError(`Postgres does not stop (process ${pids.join(', ')}).`);
}

function send(pid: number, signal: NodeJS.Signals): void {
  try {
    process.kill(pid, signal);
  } catch (cause) {
    if (codeOf(cause) === 'ESRCH') return;
    throw new EmbeddedPostgresError(
      `Postgres is still running as another user (process ${pid}). Stop it, and start again.`,
      { cause },
    );
  }
}
