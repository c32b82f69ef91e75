import { sql } from 'drizzle-orm';
import { boolean, index, integer, jsonb, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { principals } from './access.ts';
import { applications } from './applications.ts';
import { bytes, instant } from './columns.ts';

/** Each `bytea` here is encrypted under the application's data key. Erasure deletes the rows. */
export const documents = pgTable(
  'documents',
  {
    id: uuid('id').primaryKey(),
    applicationId: uuid('application_id')
      .notNull()
      .references(() => applications.id),
    kind: text('kind').notNull(),
    mediaType: text('media_type').notNull(),
    sizeBytes: integer('size_bytes').notNull(),
    /** The file's name and its SHA-256. */
    identity: bytes('identity').notNull(),
    attachedBy: uuid('attached_by')
      .notNull()
      .references(() => principals.id),
    /** What staff attach is kept from the partner: it could be the evidence for a hold. */
    isInternal: boolean('is_internal').notNull(),
    attachedAt: instant('attached_at').notNull(),
    status: text('status', { enum: ['READING', 'READ', 'UNREADABLE', 'STORED'] }).notNull(),
    /** The figures, or why there are none. */
    reading: bytes('reading'),
    /** Counted when a reading starts, so that one which kills its server counts too. */
    attempts: integer('attempts').notNull().default(0),
    leasedUntil: instant('leased_until'),
    /** Who attached it, for as long as a case that is held for it has yet to be sent on. */
    followUp: jsonb('follow_up').$type<{
      actor: { id: string; role: string; person: string } | null;
      correlationId: string;
    }>(),
  },
  (table) => [
    index('documents_by_application').on(table.applicationId),
    index('documents_to_read').on(table.attachedAt).where(sql`${table.status} = 'READING'`),
    index('documents_to_follow_up').on(table.attachedAt).where(sql`${table.followUp} is not null`),
  ],
);

/** What is large, apart from the rows that lists read. */
export const documentContents = pgTable('document_contents', {
  id: uuid('id')
    .primaryKey()
    .references(() => documents.id, { onDelete: 'cascade' }),
  file: bytes('file').notNull(),
  /** A statement's entries. */
  entries: bytes('entries'),
});
