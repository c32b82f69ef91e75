import {
  anyOf,
  dataKeys,
  executePrepared,
  insertAll,
  type Queryable,
  runs,
  segmentJobs,
  together,
  updateAll,
} from '@lendgraph/db';
import { and, eq, type SQL, sql } from 'drizzle-orm';
import { appendEventRows, appendsOf } from '../audit/append.ts';
import type { DataKey } from '../keys/data-key.ts';
import type { Vault } from '../keys/vault.ts';
import { Batcher } from '../support/batcher.ts';
import { faultPoint } from '../support/fault-points.ts';
import type { RunChange } from './change.ts';
import { deleteJobs, storeJobs } from './jobs.ts';
import type { Run } from './workflow.ts';

export interface LoadedRun {
  run: Run;
  key: DataKey | null;
}

export interface CommitHooks {
  /** Writes whatever else must commit with these changes, or not at all. */
  within(tx: Queryable, changes: RunChange[]): Promise<void>;
  after(changes: RunChange[]): void;
}

/** Reads runs, and commits each change to one together with its events and its next job. */
export class RunStore {
  readonly #db: Queryable;
  readonly #vault: Vault;
  readonly #hooks: CommitHooks;
  readonly #loads = new Batcher((ids: string[]) => this.#loadAll(ids));
  readonly #commits = new Batcher((changes: RunChange[]) => this.#commitAll(changes));

  constructor(db: Queryable, vault: Vault, hooks: CommitHooks) {
    this.#db = db;
    this.#vault = vault;
    this.#hooks = hooks;
  }

  load(id: string): Promise<LoadedRun | null> {
    return this.#loads.add(id);
  }

  /** `alongside` are inserts of the caller's, which share the runs' statement. */
  async insert(tx: Queryable, starts: RunChange[], alongside: SQL[]): Promise<void> {
    const rows = starts.map(({ run }) => run);
    const events = starts.flatMap((start) => start.events);
    await executePrepared(
      tx,
      together([...alongside, insertAll(runs, rows), ...appendsOf(events)]),
    );
    await storeJobs(
      tx,
      starts.flatMap(({ job }) => job ?? []),
    );
  }

  /** For a job whose run was changed from outside the engine. */
  async dropJob(runId: string, version: number): Promise<null> {
    await this.#db
      .delete(segmentJobs)
      .where(and(eq(segmentJobs.runId, runId), eq(segmentJobs.version, version)));
    return null;
  }

  /** False when the run has changed since it was read, or another writer holds it. */
  commit(change: RunChange): Promise<boolean> {
    return this.#commits.add(change);
  }

  async #loadAll(ids: string[]): Promise<(LoadedRun | null)[]> {
    const rows = await this.#db
      .select({ run: runs, wrapped: dataKeys.wrapped })
      .from(runs)
      .innerJoin(dataKeys, eq(dataKeys.id, runs.dataKeyId))
      .where(anyOf(runs.id, ids));
    const byId = new Map(rows.map((row) => [row.run.id, row]));
    return ids.map((id) => {
      const row = byId.get(id);
      return row
        ? { run: row.run, key: this.#vault.tryUnwrap(row.run.dataKeyId, row.wrapped) }
        : null;
    });
  }

  async #commitAll(changes: RunChange[]): Promise<boolean[]> {
    // Of two changes to one run, only one can be based on its current version.
    const candidates = [...new Map(changes.map((change) => [change.run.id, change])).values()];
    // One write after the other: one still under way when another fails would outlive the rollback.
    const committed = await this.#db.transaction(async (tx) => {
      const current = await updateCurrent(tx, candidates);
      if (current.length === 0) return current;
      await appendEventRows(
        tx,
        current.flatMap(({ events }) => events),
      );
      await storeJobs(
        tx,
        current.flatMap(({ job }) => job ?? []),
      );
      await deleteJobs(
        tx,
        current.flatMap(({ job, run }) => (job ? [] : run.id)),
      );
      for (const change of current) await change.alongside?.(tx);
      await this.#hooks.within(tx, current);
      faultPoint('run.before-commit');
      return current;
    });
    faultPoint('run.after-commit');
    this.#hooks.after(committed);
    return changes.map((change) => committed.includes(change));
  }
}

/** Skips locked rows, so that a run held by a frozen process does not stall the batch. */
async function updateCurrent(tx: Queryable, changes: RunChange[]): Promise<RunChange[]> {
  const ids = changes.map(({ run }) => run.id);
  const updated = await tx.execute<{ id: string }>(sql`
    ${updateAll(
      runs,
      changes.map(({ run }) => run),
    )}
    and ${runs.version} = given.version - 1
    and ${runs.id} = any(array(
      select id from ${runs} where id = any(${sql.param(ids)}) for no key update skip locked
    ))
    returning ${runs.id}`);
  const updatedIds = new Set(updated.map(({ id }) => id));
  return changes.filter(({ run }) => updatedIds.has(run.id));
}
