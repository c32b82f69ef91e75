import { sql } from 'drizzle-orm';
import {
  bigint,
  boolean,
  check,
  index,
  integer,
  pgTable,
  text,
  uniqueIndex,
  uuid,
} from 'drizzle-orm/pg-core';
import { bytes } from './columns.ts';

/** Insert-only. `body` is the event; the other clear columns repeat parts of it for look-up. */
export const auditEvents = pgTable(
  'audit_events',
  {
    id: uuid('id').primaryKey(),
    type: text('type').notNull(),
    runId: uuid('run_id'),
    sequence: integer('sequence'),
    applicationId: uuid('application_id'),
    /** Text, not jsonb: the log hashes these exact bytes. */
    body: text('body').notNull(),
    dataKeyId: uuid('data_key_id'),
    privateData: bytes('private_data'),
  },
  (table) => [
    uniqueIndex('audit_events_by_run').on(table.runId, table.sequence),
    index('audit_events_outside_runs').on(table.applicationId).where(sql`${table.runId} is null`),
  ],
);

/** Committed events that have no log index yet, a row per append. The sealer empties it. */
export const auditPending = pgTable('audit_pending', {
  id: bigint('id', { mode: 'number' }).primaryKey().generatedAlwaysAsIdentity(),
  eventIds: uuid('event_ids').array().notNull(),
});

/** Insert-only. The order of events, with no gap, and the Merkle tree over them. */
export const auditLog = pgTable('audit_log', {
  index: bigint('index', { mode: 'number' }).primaryKey(),
  eventId: uuid('event_id').notNull().unique(),
  /** The leaf's hash, then the root of each full subtree that ends at it, smallest first. */
  hashes: bytes('hashes').notNull(),
});

/** One row: the latest signed checkpoint, replaced in the transaction that extends the tree. */
export const auditHead = pgTable(
  'audit_head',
  {
    id: boolean('id').primaryKey().default(true),
    note: text('note').notNull(),
    /** For a reader without the master key, who has only the database's word for it. */
    verifierKey: text('verifier_key').notNull(),
  },
  (table) => [check('audit_head_one_row', sql`${table.id}`)],
);
