import type { PgDatabase } from 'drizzle-orm/pg-core';
import { drizzle, type PostgresJsQueryResultHKT } from 'drizzle-orm/postgres-js';
import postgres from 'postgres';

/** The pool, or a transaction on it. */
export type Queryable = PgDatabase<PostgresJsQueryResultHKT>;

export interface Connection {
  db: Queryable;
  /** Also calls back after each reconnect, as notifications in between are lost. */
  listen(channel: string, onNotify: () => void): Promise<void>;
  close(): Promise<void>;
}

const POOL_SIZE = 10;
/** A frozen process holds its locks, the sealer's included, for no longer than this. */
const IDLE_TRANSACTION_TIMEOUT_MS = 10_000;

export function connect(url: string, onQuery?: (text: string) => void): Connection {
  const client = postgres(url, {
    max: POOL_SIZE,
    connect_timeout: 10,
    onnotice: () => {},
    connection: {
      application_name: 'lendgraph',
      idle_in_transaction_session_timeout: IDLE_TRANSACTION_TIMEOUT_MS,
      // Drizzle parses times from text, so the server's own date style must not apply.
      DateStyle: 'ISO',
      TimeZone: 'UTC',
    },
  });
  return {
    db: drizzle(client, { logger: onQuery && { logQuery: (text) => onQuery(text) } }),
    async listen(channel, onNotify) {
      await client.listen(channel, onNotify, onNotify);
    },
    close: () => client.end({ timeout: 5 }),
  };
}
