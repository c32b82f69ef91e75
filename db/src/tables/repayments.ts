import { date, integer, pgTable, text, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import { applications } from './applications.ts';
import { bytes, instant } from './columns.ts';

export const REPAYMENT_KINDS = ['DISBURSED', 'PAID', 'LATE', 'CHARGED_OFF', 'PAID_OFF'] as const;

/** What a servicer has reported of a loan. A voided event is left only in the audit log. */
export const repayments = pgTable(
  'repayments',
  {
    id: uuid('id').primaryKey(),
    applicationId: uuid('application_id')
      .notNull()
      .references(() => applications.id),
    /** A keyed hash of the sender's reference, which may identify, or else of kind and date. */
    identity: bytes('identity').notNull(),
    kind: text('kind', { enum: REPAYMENT_KINDS }).notNull(),
    date: date('date').notNull(),
    amount: text('amount'),
    daysLate: integer('days_late'),
    recordedAt: instant('recorded_at').notNull(),
  },
  (table) => [uniqueIndex('repayments_identity').on(table.applicationId, table.identity)],
);
