import { sql } from 'drizzle-orm';
import { index, jsonb, pgTable, text, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import { principals } from './access.ts';
import { bytes, instant } from './columns.ts';
import { policyVersions, products } from './products.ts';

interface StoredReason {
  code: string;
  text: string;
}

export interface StoredAssessment {
  recommendation: 'APPROVE' | 'DECLINE' | 'REVIEW';
  score: string | null;
  reasons: StoredReason[];
  holds: StoredReason[];
  needsSecondApproval: boolean;
}

export interface StoredDecision {
  reasons: StoredReason[];
  /** The principals who decided. Empty when the policy did. */
  decidedBy: string[];
  /** Where the policy prices: what an approval or a counteroffer offers. */
  terms?: Record<
    | 'amount'
    | 'currency'
    | 'rate'
    | 'fee'
    | 'monthlyPayment'
    | 'finalPayment'
    | 'totalOfPayments'
    | 'apr',
    string
  > & { termMonths: number; validSeconds: number };
}

export const applications = pgTable(
  'applications',
  {
    id: uuid('id').primaryKey(),
    ownerId: uuid('owner_id')
      .notNull()
      .references(() => principals.id),
    productId: uuid('product_id')
      .notNull()
      .references(() => products.id),
    policyVersionId: uuid('policy_version_id')
      .notNull()
      .references(() => policyVersions.id),
    /** The latest underwriting run. No foreign key, because the run points back here. */
    runId: uuid('run_id').notNull(),
    externalId: text('external_id'),
    /** Fields of the class `decision`. */
    fields: jsonb('fields').$type<Record<string, string | number | boolean>>().notNull(),
    /** Every other stored field, encrypted under the application's data key. */
    privateFields: bytes('private_fields').notNull(),
    /** Encrypted: every field as the submitter sent it. Null until the fields first change. */
    submitterFields: bytes('submitter_fields'),
    currency: text('currency').notNull(),
    /** Keyed hashes: a caller may well put an applicant's id into its idempotency key. */
    idempotencyHash: bytes('idempotency_hash'),
    bodyHash: bytes('body_hash'),
    assessment: jsonb('assessment').$type<StoredAssessment>(),
    outcome: text('outcome', {
      enum: ['APPROVED', 'COUNTEROFFERED', 'DECLINED', 'INCOMPLETE', 'WITHDRAWN'],
    }),
    decision: jsonb('decision').$type<StoredDecision>(),
    decidedAt: instant('decided_at'),
    legalHoldSince: instant('legal_hold_since'),
    erasedAt: instant('erased_at'),
    createdAt: instant('created_at').notNull(),
  },
  (table) => [
    uniqueIndex('applications_idempotency')
      .on(table.ownerId, table.idempotencyHash)
      .where(sql`${table.idempotencyHash} is not null`),
    index('applications_by_time').on(table.createdAt, table.id),
    index('applications_by_owner').on(table.ownerId, table.createdAt, table.id),
    index('applications_by_product').on(table.productId, table.createdAt, table.id),
    // A list of the usual outcomes fills its page from the index by time.
    index('applications_by_rare_outcome')
      .on(table.outcome, table.createdAt, table.id)
      .where(sql`${table.outcome} in ('COUNTEROFFERED', 'INCOMPLETE', 'WITHDRAWN')`),
    index('applications_by_external_id')
      .on(table.externalId)
      .where(sql`${table.externalId} is not null`),
  ],
);
