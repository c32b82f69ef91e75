import { index, pgTable, primaryKey, uuid } from 'drizzle-orm/pg-core';
import { applications } from './applications.ts';
import { bytes } from './columns.ts';

/** Keyed hashes of the identifying values by which staff can find an application. */
export const applicationLookups = pgTable(
  'application_lookups',
  {
    hash: bytes('hash').notNull(),
    applicationId: uuid('application_id')
      .notNull()
      .references(() => applications.id),
  },
  (table) => [
    primaryKey({ columns: [table.applicationId, table.hash] }),
    index('application_lookups_by_hash').on(table.hash),
  ],
);
