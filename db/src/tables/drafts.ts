import { sql } from 'drizzle-orm';
import {
  bigint,
  index,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  text,
  uniqueIndex,
  uuid,
} from 'drizzle-orm/pg-core';
import { principals } from './access.ts';
import { applications } from './applications.ts';
import { instant } from './columns.ts';
import { policyVersions, products } from './products.ts';

export const DRAFT_STATUSES = ['OPEN', 'PUBLISHED', 'DISCARDED'] as const;

export const policyDrafts = pgTable(
  'policy_drafts',
  {
    id: uuid('id').primaryKey(),
    /** A key, not a reference: a draft can be the first of its product. */
    product: text('product').notNull(),
    source: text('source').notNull(),
    hash: text('hash').notNull(),
    status: text('status', { enum: DRAFT_STATUSES }).notNull(),
    /** The people who have written any of it, and so cannot approve it. */
    authors: uuid('authors').array().notNull(),
    /** The version that was live when it was begun. Null for a new product. */
    basedOn: uuid('based_on').references(() => policyVersions.id),
    approvedBy: uuid('approved_by').references(() => principals.id),
    approvedAt: instant('approved_at'),
    /** The version that was live at the approval. Against another, the approval does not count. */
    approvedAgainst: uuid('approved_against').references(() => policyVersions.id),
    publishedAs: uuid('published_as').references(() => policyVersions.id),
    createdAt: instant('created_at').notNull(),
    updatedAt: instant('updated_at').notNull(),
  },
  (table) => [index('policy_drafts_by_time').on(table.createdAt, table.id)],
);

/** A candidate that assesses a product's live applications too. It keeps its own copy of the text. */
export const shadows = pgTable(
  'shadows',
  {
    id: uuid('id').primaryKey(),
    productId: uuid('product_id')
      .notNull()
      .references(() => products.id),
    draftId: uuid('draft_id')
      .notNull()
      .references(() => policyDrafts.id),
    source: text('source').notNull(),
    hash: text('hash').notNull(),
    /** The last log index that it has read. */
    position: bigint('position', { mode: 'number' }).notNull(),
    compared: integer('compared').notNull(),
    disagreed: integer('disagreed').notNull(),
    createdAt: instant('created_at').notNull(),
    stoppedAt: instant('stopped_at'),
  },
  (table) => [
    uniqueIndex('shadows_running').on(table.productId).where(sql`${table.stoppedAt} is null`),
    index('shadows_by_draft').on(table.draftId),
  ],
);

export interface StoredVerdict {
  /** Null when the policy would have refused the application's fields. */
  recommendation: 'APPROVE' | 'DECLINE' | 'REVIEW' | null;
  score: string | null;
  reasons: { code: string; text: string }[];
}

export const disagreements = pgTable(
  'disagreements',
  {
    shadowId: uuid('shadow_id')
      .notNull()
      .references(() => shadows.id),
    /** The application's id. */
    id: uuid('id')
      .notNull()
      .references(() => applications.id),
    live: jsonb('live').$type<StoredVerdict>().notNull(),
    candidate: jsonb('candidate').$type<StoredVerdict>().notNull(),
    createdAt: instant('created_at').notNull(),
  },
  (table) => [primaryKey({ columns: [table.shadowId, table.createdAt, table.id] })],
);
