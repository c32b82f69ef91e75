import { sql } from 'drizzle-orm';
import { index, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { applications } from './applications.ts';
import { instant } from './columns.ts';

/** What has become of an offer. Its terms are part of the application's decision. */
export const offers = pgTable(
  'offers',
  {
    /** The application's id: an offer ends its underwriting, so it has one at most. */
    id: uuid('id')
      .primaryKey()
      .references(() => applications.id),
    status: text('status', { enum: ['OPEN', 'ACCEPTED', 'TURNED_DOWN', 'EXPIRED'] }).notNull(),
    expiresAt: instant('expires_at').notNull(),
    answeredAt: instant('answered_at'),
  },
  (table) => [index('offers_open').on(table.expiresAt).where(sql`${table.status} = 'OPEN'`)],
);
