import { anyOf, type Queryable, runs } from '@lendgraph/db';
import { and, notInArray } from 'drizzle-orm';
import type { Logger } from '../support/logger.ts';
import { Poller } from '../support/poller.ts';
import type { Run } from './workflow.ts';

const WORKING: Run['status'][] = ['QUEUED', 'RUNNING'];
const POLL_MS = 50;

export function isWorking({ status }: Pick<Run, 'status'>): boolean {
  return WORKING.includes(status);
}

/** Callers waiting for runs to end or pause. One query covers the runs that other servers took. */
export class Waiters {
  readonly #waiting = new Map<string, Set<() => void>>();
  readonly #poller: Poller;
  #stopped = false;

  constructor(db: Queryable, log: Logger) {
    this.#poller = new Poller({
      step: async () => {
        if (this.#waiting.size === 0) return false;
        const settled = await db
          .select({ id: runs.id, status: runs.status })
          .from(runs)
          .where(and(anyOf(runs.id, [...this.#waiting.keys()]), notInArray(runs.status, WORKING)));
        this.notice(settled);
        return false;
      },
      intervalMs: POLL_MS,
      restMs: 0,
      onError: (err) => log.error({ err }, 'Looking up awaited runs failed'),
    });
  }

  wait(runId: string, timeoutMs: number): Promise<void> {
    if (timeoutMs <= 0 || this.#stopped) return Promise.resolve();
    return new Promise((resolve) => {
      const others = this.#waiting.get(runId) ?? new Set();
      const release = (): void => {
        clearTimeout(timer);
        others.delete(release);
        if (others.size === 0) this.#waiting.delete(runId);
        resolve();
      };
      const timer = setTimeout(release, timeoutMs);
      this.#waiting.set(runId, others.add(release));
    });
  }

  notice(changed: Pick<Run, 'id' | 'status'>[]): void {
    for (const run of changed) if (!isWorking(run)) this.#release(run.id);
  }

  /** Answers everyone now. Their runs are stored, and go on at the next start. */
  async stop(): Promise<void> {
    this.#stopped = true;
    for (const id of this.#waiting.keys()) this.#release(id);
    await this.#poller.stop();
  }

  #release(runId: string): void {
    for (const release of this.#waiting.get(runId) ?? []) release();
  }
}
