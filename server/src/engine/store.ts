import { anyOf, dataKeys, insertAll, type Queryable, runs, updateAll } from '@lendgraph/db';
import { eq, sql } from 'drizzle-orm';
import { appendEventRows } from '../audit/append.ts';
import type { DataKey } from '../keys/data-key.ts';
import type { Vault } from '../keys/vault.ts';
import { Batcher } from '../support/batcher.ts';
import type { RunChange } from './change.ts';
import type { SegmentQueue } from './queue.ts';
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
  readonly #queue: SegmentQueue;
  readonly #hooks: CommitHooks;
  readonly #commits = new Batcher((changes: RunChange[]) => this.#commitAll(changes));

  constructor(db: Queryable, vault: Vault, queue: SegmentQueue, hooks: CommitHooks) {
    this.#db = db;
    this.#vault = vault;
    this.#queue = queue;
    this.#hooks = hooks;
  }

  async load(ids: string[]): Promise<Map<string, LoadedRun>> {
    const rows = await this.#db
      .select({ run: runs, wrapped: dataKeys.wrapped })
      .from(runs)
      .innerJoin(dataKeys, eq(dataKeys.id, runs.dataKeyId))
      .where(anyOf(runs.id, ids));
    return new Map(
      rows.map(({ run, wrapped }) => [
        run.id,
        { run, key: this.#vault.tryUnwrap(run.dataKeyId, wrapped) },
      ]),
    );
  }

  async insert(tx: Queryable, starts: RunChange[]): Promise<void> {
    await tx.execute(
      insertAll(
        runs,
        starts.map(({ run }) => run),
      ),
    );
    await this.#writeConsequences(tx, starts);
  }

  /** False when the run has changed since it was read, or another writer holds it. */
  commit(change: RunChange): Promise<boolean> {
    return this.#commits.add(change);
  }

  async #commitAll(changes: RunChange[]): Promise<boolean[]> {
    // Of two changes to one run, only one can be based on its current version.
    const candidates = [...new Map(changes.map((change) => [change.run.id, change])).values()];
    const committed = await this.#db.transaction(async (tx) => {
      const current = await updateCurrent(tx, candidates);
      if (current.length === 0) return current;
      await this.#writeConsequences(tx, current);
      for (const change of current) await change.alongside?.(tx);
      await this.#hooks.within(tx, current);
      return current;
    });
    this.#hooks.after(committed);
    return changes.map((change) => committed.includes(change));
  }

  /** One after the other: a write still under way when another fails would outlive the rollback. */
  async #writeConsequences(tx: Queryable, changes: RunChange[]): Promise<void> {
    const events = changes.flatMap((change) => change.events);
    const jobs = changes.flatMap(({ job }) => job ?? []);
    await appendEventRows(tx, events);
    await this.#queue.enqueue(tx, jobs);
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
