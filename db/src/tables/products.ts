import { type AnyPgColumn, integer, pgTable, text, unique, uuid } from 'drizzle-orm/pg-core';
import { instant } from './columns.ts';

export const products = pgTable('products', {
  id: uuid('id').primaryKey(),
  key: text('key').notNull().unique(),
  liveVersionId: uuid('live_version_id').references((): AnyPgColumn => policyVersions.id),
  createdAt: instant('created_at').notNull().defaultNow(),
});

/** Insert-only: a trigger refuses every change. */
export const policyVersions = pgTable(
  'policy_versions',
  {
    id: uuid('id').primaryKey(),
    productId: uuid('product_id')
      .notNull()
      .references(() => products.id),
    number: integer('number').notNull(),
    source: text('source').notNull(),
    hash: text('hash').notNull(),
    origin: text('origin', { enum: ['SHIPPED', 'LENDER'] }).notNull(),
    createdAt: instant('created_at').notNull().defaultNow(),
  },
  (table) => [unique('policy_versions_number').on(table.productId, table.number)],
);
