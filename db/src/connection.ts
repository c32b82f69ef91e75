import type { SQL } from 'drizzle-orm';
import { type PgDatabase, PgDialect } from 'drizzle-orm/pg-core';
import { drizzle, type PostgresJsQueryResultHKT } from 'drizzle-orm/postgres-js';
import postgres from 'postgres';
import { Notifications } from './notifications.ts';

/** The pool, or a transaction on it. */
export type Queryable = PgDatabase<PostgresJsQueryResultHKT>;

export interface Connection {
  db: Queryable;
  /** Also calls back after each reconnect, as notifications in between are lost. */
  listen(channel: string, onNotify: () => void): Promise<void>;
  notifications: Notifications;
  close(): Promise<void>;
}

export interface ConnectionOptions {
  /** A server's queries give up when Postgres goes silent. A command's may take any time. */
  isServer?: boolean;
  onQuery?(text: string): void;
}

/** Every server keeps a connection of this name open. */
export const SERVER_APPLICATION_NAME = 'lendgraph-server';

const POOL_SIZE = 10;
/** A frozen process holds its locks, the sealer's included, for no longer than this. */
const IDLE_TRANSACTION_TIMEOUT_MS = 10_000;
const SERVER_TIMEOUT_SECONDS = { queue_timeout: 15, query_timeout: 20, cancel_timeout: 2 };
/** The driver's own wait grows to 20 s, and a caller's query would sit through it. */
const RECONNECT_SECONDS = 0.1;

export function connect(url: string, { isServer, onQuery }: ConnectionOptions = {}): Connection {
  const open = (): postgres.Sql =>
    postgres(url, {
      max: POOL_SIZE,
      connect_timeout: 10,
      backoff: () => RECONNECT_SECONDS,
      ...(isServer ? SERVER_TIMEOUT_SECONDS : {}),
      onnotice: () => {},
      connection: {
        application_name: isServer ? SERVER_APPLICATION_NAME : 'lendgraph',
        idle_in_transaction_session_timeout: IDLE_TRANSACTION_TIMEOUT_MS,
        // Drizzle parses times from text, so the server's own date style must not apply.
        DateStyle: 'ISO',
        TimeZone: 'UTC',
      },
    });
  const client = open();
  const notifications = new Notifications(open);
  return {
    db: drizzle(client, { logger: onQuery && { logQuery: (text) => onQuery(text) } }),
    listen: (channel, onNotify) => notifications.listen(channel, onNotify),
    notifications,
    async close() {
      await Promise.all([client.end({ timeout: 5 }), notifications.close()]);
    },
  };
}

const DIALECT = new PgDialect();

/**
 * Like `db.execute`, in one round trip instead of two. Postgres may keep the plan that it made
 * while a table was small, so this is for inserts and for tables that stay small.
 */
export function executePrepared<Row>(db: Queryable, statement: SQL): Promise<Row[]> {
  const query = DIALECT.sqlToQuery(statement);
  return db._.session.prepareQuery(query, undefined, 'prepared', false).execute() as Promise<Row[]>;
}
