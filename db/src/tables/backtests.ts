import { sql } from 'drizzle-orm';
import { index, integer, jsonb, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
import { principals } from './access.ts';
import { bytes, instant } from './columns.ts';
import { policyVersions } from './products.ts';

/** A file to backtest on. Its data key has the same id. */
export const backtestUploads = pgTable('backtest_uploads', {
  id: uuid('id').primaryKey(),
  ownerId: uuid('owner_id')
    .notNull()
    .references(() => principals.id),
  /** Null until the last byte is stored. */
  sizeBytes: integer('size_bytes'),
  /** Null once a backtest has taken it, which deletes it when it ends. */
  expiresAt: instant('expires_at'),
});

export const backtestUploadChunks = pgTable(
  'backtest_upload_chunks',
  {
    uploadId: uuid('upload_id')
      .notNull()
      .references(() => backtestUploads.id, { onDelete: 'cascade' }),
    number: integer('number').notNull(),
    encrypted: bytes('encrypted').notNull(),
  },
  (table) => [primaryKey({ columns: [table.uploadId, table.number] })],
);

export const backtests = pgTable(
  'backtests',
  {
    id: uuid('id').primaryKey(),
    /** A key and no reference, because the candidate may be a new product's first policy. */
    productKey: text('product_key').notNull(),
    source: text('source').notNull(),
    hash: text('hash').notNull(),
    baselineVersionId: uuid('baseline_version_id').references(() => policyVersions.id),
    /** Null for a backtest on stored applications. It outlives the upload. */
    uploadId: uuid('upload_id'),
    fileOptions: jsonb('file_options'),
    periodFrom: instant('period_from'),
    periodBefore: instant('period_before'),
    status: text('status', {
      enum: ['QUEUED', 'RUNNING', 'COMPLETED', 'FAILED', 'CANCELLED'],
    }).notNull(),
    /** New with each attempt, so that a server which has lost the job writes nothing. */
    leaseId: uuid('lease_id'),
    leaseUntil: instant('lease_until'),
    attempts: integer('attempts').notNull().default(0),
    rowsDone: integer('rows_done').notNull().default(0),
    rowsTotal: integer('rows_total'),
    report: jsonb('report'),
    /** Apart from the report, because fewer people may read it. Small groups are already gone. */
    fairLending: jsonb('fair_lending'),
    error: text('error'),
    createdBy: uuid('created_by')
      .notNull()
      .references(() => principals.id),
    createdAt: instant('created_at').notNull(),
    endedAt: instant('ended_at'),
  },
  (table) => [
    index('backtests_by_product').on(table.productKey, table.createdAt, table.id),
    index('backtests_by_hash').on(table.hash, table.createdAt, table.id),
    index('backtests_open').on(table.createdAt).where(sql`${table.endedAt} is null`),
  ],
);
