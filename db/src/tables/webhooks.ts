import { sql } from 'drizzle-orm';
import { bigint, boolean, index, integer, jsonb, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { principals } from './access.ts';
import { bytes, instant } from './columns.ts';

export const webhookEndpoints = pgTable(
  'webhook_endpoints',
  {
    /** Also the id of its data key. */
    id: uuid('id').primaryKey(),
    ownerId: uuid('owner_id')
      .notNull()
      .references(() => principals.id),
    url: text('url').notNull(),
    /** Null for every type, those of later releases included. */
    eventTypes: text('event_types').array(),
    allApplications: boolean('all_applications').notNull(),
    /** Encrypted: the secret that signs, and those that a rotation has not yet retired. */
    secrets: bytes('secrets').notNull(),
    overlapEndsAt: instant('overlap_ends_at'),
    /** Every event up to this log index has its delivery. It moves in the same transaction. */
    position: bigint('position', { mode: 'number' }).notNull(),
    status: text('status', { enum: ['ENABLED', 'DISABLED', 'GONE'] }).notNull(),
    createdAt: instant('created_at').notNull(),
  },
  (table) => [index('webhook_endpoints_by_owner').on(table.ownerId)],
);

export interface StoredAttempt {
  at: string;
  durationMs: number;
  /** Null if no answer came. */
  httpStatus: number | null;
  /** Null for a success. Never the endpoint's own words, which could be about an applicant. */
  failure: string | null;
}

export const webhookDeliveries = pgTable(
  'webhook_deliveries',
  {
    id: uuid('id').primaryKey(),
    endpointId: uuid('endpoint_id')
      .notNull()
      .references(() => webhookEndpoints.id, { onDelete: 'cascade' }),
    /** The `webhook-id` header. */
    messageId: text('message_id').notNull(),
    type: text('type').notNull(),
    applicationId: uuid('application_id'),
    /** Text, so that every attempt sends the same bytes. */
    body: text('body').notNull(),
    status: text('status', { enum: ['PENDING', 'DELIVERED', 'FAILED'] }).notNull(),
    /** Failures since it was last queued: its place in the retry schedule. */
    failures: integer('failures').notNull().default(0),
    /** While `claim` is set, the end of the lease. Null unless it is pending. */
    dueAt: instant('due_at').defaultNow(),
    claim: uuid('claim'),
    attempts: jsonb('attempts').$type<StoredAttempt[]>().notNull().default([]),
    createdAt: instant('created_at').notNull(),
  },
  (table) => [
    index('webhook_deliveries_by_endpoint').on(table.endpointId, table.createdAt, table.id),
    index('webhook_deliveries_due')
      .on(table.endpointId, table.dueAt)
      .where(sql`${table.dueAt} is not null`),
  ],
);
