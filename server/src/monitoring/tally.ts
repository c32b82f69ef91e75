import { monitoringCounts as counts, insertAll, type Queryable } from '@lendgraph/db';
import { and, eq, inArray, sql } from 'drizzle-orm';
import { floorTo, GRAIN_MS, type Grain } from './time.ts';

/**
 * | measure | key | bin |
 * |---|---|---|
 * | `volume` | `submitted`, `cancelled`, `contests`, a recommendation or an outcome | |
 * | `person` | `RECOMMENDATION/OUTCOME` | |
 * | `loan` | the type of an offer's event, or a `LoanLabel` | |
 * | `rule` | `stage/REASON` | `RULE_BINS` |
 * | `score` | the score, to three digits | |
 * | `decision` | `policy` or `person` | duration |
 * | `node` | the node's name | duration |
 * | `waited` | a `Party` | duration |
 * | `waiting` | a `Party` | the minute in which the wait began |
 */
export type Measure =
  'volume' | 'person' | 'loan' | 'rule' | 'score' | 'decision' | 'node' | 'waited' | 'waiting';

/** Whom a case waits for. */
export type Party = 'reviewer' | 'submitter';

export const RULE_BINS = { fired: 0, error: 1 } as const;

/** Where an application's counts go. */
export interface Cohort {
  sliceId: number;
  submittedMs: number;
}

const GRAINS: Grain[] = ['hour', 'day'];

/** Changes to the counts, gathered in memory so that a stretch of the log costs one write. */
export class Tally {
  readonly #cells = new Map<string, typeof counts.$inferSelect>();

  add({ sliceId, submittedMs }: Cohort, measure: Measure, key: string, bin = 0, count = 1): void {
    for (const grain of GRAINS) {
      const start = floorTo(submittedMs, GRAIN_MS[grain]);
      const id = `${grain} ${measure} ${start} ${sliceId} ${bin} ${key}`;
      const cell = this.#cells.get(id);
      if (cell) cell.count += count;
      else
        this.#cells.set(id, { grain, measure, bucket: new Date(start), sliceId, key, bin, count });
    }
  }

  async store(tx: Queryable): Promise<void> {
    const cells = [...this.#cells.values()].filter(({ count }) => count !== 0);
    if (cells.length === 0) return;
    await tx.execute(sql`${insertAll(counts, cells)}
      on conflict on constraint monitoring_counts_cell
      do update set count = ${counts.count} + excluded.count`);
    // Else every wait that ever ended would leave a row for the queue's query to pass over.
    const shrunk = cells.filter(({ measure, count }) => measure === 'waiting' && count < 0);
    if (shrunk.length === 0) return;
    const buckets = new Map(shrunk.map(({ bucket }) => [bucket.getTime(), bucket]));
    const touched = and(
      inArray(counts.grain, GRAINS),
      inArray(counts.bucket, [...buckets.values()]),
    );
    await tx.delete(counts).where(and(touched, eq(counts.measure, 'waiting'), eq(counts.count, 0)));
  }
}
