import { setTimeout as sleep } from 'node:timers/promises';
import type { Queryable } from '@lendgraph/db';
import { sql } from 'drizzle-orm';
import { API_KEY } from '../support/caller.ts';

/** An idle connection reports its statistics within ten seconds. */
const STATISTICS_DELAY_MS = 11_000;

export async function residentMegabytes(url: string): Promise<number> {
  const response = await fetch(`${url}/metrics`, {
    headers: { authorization: `Bearer ${API_KEY}` },
  });
  const bytes = /^process_resident_memory_bytes (\d+)/m.exec(await response.text())?.[1];
  return Math.round(Number(bytes) / 1e6);
}

export async function databaseBytes(db: Queryable): Promise<number> {
  const [row] = await db.execute(sql`select pg_database_size(current_database()) as bytes`);
  return Number(row?.bytes);
}

/** Since the database was made. A query outside a transaction counts as one. */
export async function transactionCount(db: Queryable): Promise<number> {
  await sleep(STATISTICS_DELAY_MS);
  const [row] = await db.execute(
    sql`select xact_commit from pg_stat_database where datname = current_database()`,
  );
  return Number(row?.xact_commit);
}
