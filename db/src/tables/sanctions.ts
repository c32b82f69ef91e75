import { sql } from 'drizzle-orm';
import { integer, jsonb, pgTable, primaryKey, text, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import { principals } from './access.ts';
import { bytes, instant } from './columns.ts';

const LIST_SOURCES = ['OFAC', 'UN', 'OWN'] as const;
export type ListSource = (typeof LIST_SOURCES)[number];

export interface StoredListFile {
  name: string;
  sizeBytes: number;
  sha256: string;
}

/** One version of a list. Its data key has the same id. */
export const sanctionsLists = pgTable(
  'sanctions_lists',
  {
    id: uuid('id').primaryKey(),
    name: text('name').notNull(),
    version: integer('version').notNull(),
    source: text('source', { enum: LIST_SOURCES }).notNull(),
    status: text('status', { enum: ['LIVE', 'REPLACED', 'RETIRED'] }).notNull(),
    files: jsonb('files').$type<StoredListFile[]>().notNull(),
    /** Of the entries as they were read, so that a repeat is known however it was saved. */
    contentHash: text('content_hash').notNull(),
    entryCount: integer('entry_count').notNull(),
    aliasCount: integer('alias_count').notNull(),
    publishedOn: text('published_on'),
    loadedBy: uuid('loaded_by')
      .notNull()
      .references(() => principals.id),
    loadedAt: instant('loaded_at').notNull(),
    endedAt: instant('ended_at'),
  },
  (table) => [
    uniqueIndex('sanctions_lists_by_version').on(table.name, table.version),
    uniqueIndex('sanctions_lists_live').on(table.name).where(sql`${table.status} = 'LIVE'`),
  ],
);

/** A version's entries, some hundreds a row. Encrypted, as a lender's own list is no public one. */
export const sanctionsListChunks = pgTable(
  'sanctions_list_chunks',
  {
    listId: uuid('list_id')
      .notNull()
      .references(() => sanctionsLists.id),
    number: integer('number').notNull(),
    encrypted: bytes('encrypted').notNull(),
  },
  (table) => [primaryKey({ columns: [table.listId, table.number] })],
);
