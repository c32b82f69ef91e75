import { sql } from 'drizzle-orm';
import { index, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { principals } from './access.ts';
import { instant } from './columns.ts';
import { runs } from './runs.ts';

/** A run that needs people, from its first pause to its end. Each time here is a job that is due. */
export const cases = pgTable(
  'cases',
  {
    /** The run's id. */
    id: uuid('id')
      .primaryKey()
      .references(() => runs.id),
    /** The node that waits, or that waited last. */
    node: text('node').notNull(),
    /** Null while the run is on its way from one pause to the next. */
    pauseId: uuid('pause_id'),
    dueAt: instant('due_at').notNull(),
    escalatedAt: instant('escalated_at'),
    claimedBy: uuid('claimed_by').references(() => principals.id),
    claimLapsesAt: instant('claim_lapses_at'),
  },
  (table) => [
    index('cases_by_deadline').on(table.dueAt, table.id),
    index('cases_claimed').on(table.claimLapsesAt).where(sql`${table.claimedBy} is not null`),
  ],
);
