import { sql } from 'drizzle-orm';
import {
  boolean,
  index,
  integer,
  pgTable,
  primaryKey,
  text,
  unique,
  uuid,
} from 'drizzle-orm/pg-core';
import { principals } from './access.ts';
import { bytes, instant } from './columns.ts';

/** A file to import or to backtest on. Its data key has the same id. */
export const uploads = pgTable('backtest_uploads', {
  id: uuid('id').primaryKey(),
  ownerId: uuid('owner_id')
    .notNull()
    .references(() => principals.id),
  /** Null until the last byte is stored. */
  sizeBytes: integer('size_bytes'),
  /** Null while a job has it. */
  expiresAt: instant('expires_at'),
});

export const uploadChunks = pgTable(
  'backtest_upload_chunks',
  {
    uploadId: uuid('upload_id')
      .notNull()
      .references(() => uploads.id, { onDelete: 'cascade' }),
    number: integer('number').notNull(),
    encrypted: bytes('encrypted').notNull(),
  },
  (table) => [primaryKey({ columns: [table.uploadId, table.number] })],
);

/** Of long work on rows, which one server at a time holds. */
export const jobColumns = () => ({
  id: uuid('id').primaryKey(),
  status: text('status', {
    enum: ['QUEUED', 'RUNNING', 'COMPLETED', 'FAILED', 'CANCELLED'],
  }).notNull(),
  /** New with each attempt, so that a server which has lost the job writes nothing. */
  leaseId: uuid('lease_id'),
  leaseUntil: instant('lease_until'),
  attempts: integer('attempts').notNull().default(0),
  rowsDone: integer('rows_done').notNull().default(0),
  rowsTotal: integer('rows_total'),
  createdBy: uuid('created_by')
    .notNull()
    .references(() => principals.id),
  createdAt: instant('created_at').notNull(),
  endedAt: instant('ended_at'),
});

/** An import that the server runs. Its data key has the same id. */
export const imports = pgTable(
  'imports',
  {
    ...jobColumns(),
    productKey: text('product_key').notNull(),
    /** It outlives the upload. */
    uploadId: uuid('upload_id').notNull(),
    isDryRun: boolean('is_dry_run').notNull(),
    /** The file's name, its options and who asked, encrypted. */
    request: bytes('request').notNull(),
    /** The counts and first faults of `rowsDone` rows, encrypted. */
    tally: bytes('tally').notNull(),
  },
  (table) => [
    index('imports_by_owner').on(table.createdBy, table.createdAt, table.id),
    index('imports_open').on(table.createdAt).where(sql`${table.endedAt} is null`),
  ],
);

/** A batch of rows of an import's results file, under the import's key. */
export const importResults = pgTable(
  'import_results',
  {
    importId: uuid('import_id')
      .notNull()
      .references(() => imports.id, { onDelete: 'cascade' }),
    rowsBefore: integer('rows_before').notNull(),
    encrypted: bytes('encrypted').notNull(),
  },
  (table) => [primaryKey({ columns: [table.importId, table.rowsBefore] })],
);

/** How to read a kind of file. Its data key has the same id. */
export const importMappings = pgTable(
  'import_mappings',
  {
    id: uuid('id').primaryKey(),
    /** The partner whose own it is. Null for one that staff share. */
    partnerId: uuid('partner_id').references(() => principals.id),
    name: text('name').notNull(),
    productKey: text('product_key').notNull(),
    /** Encrypted, because a constant or a translated word can name someone. */
    options: bytes('options').notNull(),
    savedAt: instant('saved_at').notNull(),
  },
  (table) => [unique('import_mappings_name').on(table.partnerId, table.name).nullsNotDistinct()],
);
