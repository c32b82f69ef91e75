import { sql } from 'drizzle-orm';
import { index, integer, jsonb, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { principals } from './access.ts';
import { applications } from './applications.ts';
import { bytes, instant } from './columns.ts';
import { dataKeys } from './keys.ts';
import { policyVersions } from './products.ts';

export const RUN_STATUSES = [
  'QUEUED',
  'RUNNING',
  'WAITING',
  'COMPLETED',
  'FAILED',
  'CANCELLED',
] as const;

export const LANES = ['quick', 'slow', 'suspect'] as const;

export interface StoredPause {
  id: string;
  node: string;
  /** LangGraph's name for the `interrupt` call that the answer goes to. */
  interruptId: string;
  actions: string[];
  /** What the workflow declares public about the wait. */
  details: Record<string, unknown>;
  since: string;
}

export const runs = pgTable(
  'runs',
  {
    id: uuid('id').primaryKey(),
    workflow: text('workflow').notNull(),
    revision: text('revision').notNull(),
    policyVersionId: uuid('policy_version_id').references(() => policyVersions.id),
    applicationId: uuid('application_id').references(() => applications.id),
    ownerId: uuid('owner_id')
      .notNull()
      .references(() => principals.id),
    dataKeyId: uuid('data_key_id')
      .notNull()
      .references(() => dataKeys.id),
    status: text('status', { enum: RUN_STATUSES }).notNull(),
    /** Rises with every change. A writer that read an older one commits nothing. */
    version: integer('version').notNull(),
    /** The sequence number of the run's latest audit event. */
    lastSequence: integer('last_sequence').notNull(),
    /** Encrypted: LangGraph's checkpoint, and the input or answer that the next segment takes. */
    checkpoint: bytes('checkpoint'),
    input: bytes('input'),
    /** The nodes that have started and not finished. */
    activeNodes: text('active_nodes').array().notNull(),
    pause: jsonb('pause').$type<StoredPause>(),
    failedAttempts: integer('failed_attempts').notNull(),
    /** Encrypted, because an error's message can quote anything. */
    failure: bytes('failure'),
    correlationId: text('correlation_id').notNull(),
    createdAt: instant('created_at').notNull(),
    updatedAt: instant('updated_at').notNull(),
  },
  (table) => [
    index('runs_by_time').on(table.createdAt, table.id),
    index('runs_by_application').on(table.applicationId),
    index('runs_by_owner').on(table.ownerId, table.createdAt, table.id),
    index('runs_not_completed')
      .on(table.status, table.createdAt, table.id)
      .where(sql`${table.status} <> 'COMPLETED'`),
  ],
);

/** A row for each run that has a segment to do. It changes in the transaction that changes its run. */
export const segmentJobs = pgTable(
  'segment_jobs',
  {
    runId: uuid('run_id').primaryKey(),
    /** The version of the run that the segment starts from. */
    version: integer('version').notNull(),
    lane: text('lane', { enum: LANES }).notNull(),
    /** When a worker may take it. Taking it moves this to the end of the worker's lease. */
    dueAt: instant('due_at').notNull(),
    /** When it first fell due, for the queue's age. */
    readyAt: instant('ready_at').notNull(),
    /** How often it has been taken and not given back. */
    deliveries: integer('deliveries').notNull().default(0),
  },
  (table) => [index('segment_jobs_due').on(table.lane, table.dueAt)],
);
