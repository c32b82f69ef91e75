import { sql } from 'drizzle-orm';
import {
  bigint,
  boolean,
  check,
  doublePrecision,
  index,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  text,
  uniqueIndex,
  uuid,
} from 'drizzle-orm/pg-core';
import { instant } from './columns.ts';

// No foreign keys: checking one would lock a row that the live path uses.

/** One row: the last log index that has been counted. It commits with the counts. */
export const monitoringPosition = pgTable(
  'monitoring_position',
  {
    id: boolean('id').primaryKey().default(true),
    logIndex: bigint('log_index', { mode: 'number' }).notNull(),
  },
  (table) => [check('monitoring_position_one_row', sql`${table.id}`)],
);

/** Each combination that figures can be narrowed to. An empty text means that none was given. */
export const monitoringSlices = pgTable('monitoring_slices', {
  id: integer('id').primaryKey(),
  productId: uuid('product_id').notNull(),
  policyVersionId: uuid('policy_version_id').notNull(),
  jurisdiction: text('jurisdiction').notNull(),
  channel: text('channel').notNull(),
});

/** Every count twice: by the hour, and by the day, in which its application was submitted. */
export const monitoringCounts = pgTable(
  'monitoring_counts',
  {
    grain: text('grain', { enum: ['hour', 'day'] }).notNull(),
    measure: text('measure').notNull(),
    bucket: instant('bucket').notNull(),
    sliceId: integer('slice_id').notNull(),
    key: text('key').notNull(),
    bin: integer('bin').notNull(),
    count: integer('count').notNull(),
  },
  ({ grain, measure, bucket, sliceId, key, bin }) => [
    primaryKey({
      name: 'monitoring_counts_cell',
      columns: [grain, measure, bucket, sliceId, key, bin],
    }),
  ],
);

/** What the reader must remember of a run between two stretches of the log. Deleted at its end. */
export const monitoringRuns = pgTable('monitoring_runs', {
  id: uuid('id').primaryKey(),
  progress: jsonb('progress').notNull(),
});

export const alerts = pgTable(
  'alerts',
  {
    id: uuid('id').primaryKey(),
    productId: uuid('product_id').notNull(),
    kind: text('kind', { enum: ['REVIEW_RATE', 'RULE_FREQUENCY', 'SCORE_DRIFT'] }).notNull(),
    /** For a rule, `stage/REASON`. Otherwise empty. */
    rule: text('rule').notNull(),
    /** These four are as they were when it was raised. */
    value: doublePrecision('value').notNull(),
    baseline: doublePrecision('baseline'),
    sample: integer('sample').notNull(),
    baselineSample: integer('baseline_sample').notNull(),
    latestValue: doublePrecision('latest_value').notNull(),
    measuredAt: instant('measured_at').notNull(),
    createdAt: instant('created_at').notNull(),
    clearedAt: instant('cleared_at'),
  },
  (table) => [
    uniqueIndex('alerts_open')
      .on(table.productId, table.kind, table.rule)
      .where(sql`${table.clearedAt} is null`),
    index('alerts_by_time').on(table.createdAt, table.id),
  ],
);
