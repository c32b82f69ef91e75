import { sql } from 'drizzle-orm';
import { boolean, index, jsonb, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { instant } from './columns.ts';
import { jobColumns } from './imports.ts';
import { policyVersions } from './products.ts';

export const backtests = pgTable(
  'backtests',
  {
    ...jobColumns(),
    /** A key and no reference, because the candidate may be a new product's first policy. */
    productKey: text('product_key').notNull(),
    source: text('source').notNull(),
    hash: text('hash').notNull(),
    baselineVersionId: uuid('baseline_version_id').references(() => policyVersions.id),
    /** Null for a backtest on stored applications. It outlives the upload. */
    uploadId: uuid('upload_id'),
    fileOptions: jsonb('file_options'),
    lowerIsSafer: boolean('lower_is_safer').notNull().default(false),
    periodFrom: instant('period_from'),
    periodBefore: instant('period_before'),
    report: jsonb('report'),
    /** Apart from the report, because fewer people may read it. Small groups are already gone. */
    fairLending: jsonb('fair_lending'),
    error: text('error'),
  },
  (table) => [
    index('backtests_by_product').on(table.productKey, table.createdAt, table.id),
    index('backtests_by_hash').on(table.hash, table.createdAt, table.id),
    index('backtests_open').on(table.createdAt).where(sql`${table.endedAt} is null`),
  ],
);
