import { sql } from 'drizzle-orm';
import {
  bigint,
  boolean,
  check,
  index,
  integer,
  jsonb,
  pgTable,
  text,
  uuid,
} from 'drizzle-orm/pg-core';
import { instant } from './columns.ts';

export const NOTICE_KINDS = ['DECLINE', 'COUNTEROFFER', 'INFORMATION_REQUEST'] as const;

/**
 * Nothing here identifies anyone: the wording is the private data of an audit event. There are no
 * foreign keys, as checking one would lock a row that the live path uses.
 */
export const notices = pgTable(
  'notices',
  {
    id: uuid('id').primaryKey(),
    applicationId: uuid('application_id').notNull(),
    ownerId: uuid('owner_id').notNull(),
    kind: text('kind', { enum: NOTICE_KINDS }).notNull(),
    /** The decision or the pause that it tells of, and that event's place in the log. */
    eventId: uuid('event_id').notNull(),
    logIndex: bigint('log_index', { mode: 'number' }).notNull(),
    /** The event that holds its wording. Null until it is first handed out. */
    issueId: uuid('issue_id'),
    dueAt: instant('due_at').notNull(),
    deliveredAt: instant('delivered_at'),
    deliveryMethod: text('delivery_method', { enum: ['EMAIL', 'POST', 'IN_APP', 'IN_PERSON'] }),
    /** Null where Lendgraph mailed it. */
    deliveredBy: uuid('delivered_by'),
    notNeededBecause: text('not_needed_because', {
      enum: ['ANSWERED', 'CLOSED', 'OFFER_ACCEPTED', 'OVERTURNED', 'ERASED', 'WAIVED'],
    }),
    /** The next attempt to mail it. During one, the end of its lease. */
    emailAt: instant('email_at'),
    emailFailures: integer('email_failures').notNull().default(0),
    /** Never the mail server's own words, which repeat the address. */
    emailProblem: text('email_problem'),
    createdAt: instant('created_at').notNull(),
  },
  (table) => [
    index('notices_by_application').on(table.applicationId),
    index('notices_by_deadline').on(table.dueAt, table.id),
    index('notices_by_owner').on(table.ownerId, table.dueAt, table.id),
    index('notices_owed')
      .on(table.dueAt, table.id)
      .where(sql`${table.deliveredAt} is null and ${table.notNeededBecause} is null`),
    index('notices_to_email').on(table.emailAt).where(sql`${table.emailAt} is not null`),
  ],
);

/** One row: the last log index that has its notices. It commits with them. */
export const noticePosition = pgTable(
  'notice_position',
  {
    id: boolean('id').primaryKey().default(true),
    logIndex: bigint('log_index', { mode: 'number' }).notNull(),
  },
  (table) => [check('notice_position_one_row', sql`${table.id}`)],
);

/** A kind with no row, or no source, has the shipped template. */
export const noticeTemplates = pgTable('notice_templates', {
  kind: text('kind', { enum: NOTICE_KINDS }).primaryKey(),
  source: text('source'),
  version: integer('version').notNull(),
  updatedAt: instant('updated_at').notNull(),
});

export interface LenderDetails {
  name: string;
  address: string;
  phone: string | null;
  email: string | null;
  regulatorName: string;
  regulatorAddress: string;
  bureauName: string | null;
  bureauAddress: string | null;
  bureauPhone: string | null;
}

export const lenderDetails = pgTable(
  'lender_details',
  {
    id: boolean('id').primaryKey().default(true),
    details: jsonb('details').$type<LenderDetails>().notNull(),
  },
  (table) => [check('lender_details_one_row', sql`${table.id}`)],
);
