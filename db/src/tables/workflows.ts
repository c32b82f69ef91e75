import { index, jsonb, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
import { principals } from './access.ts';
import { bytes, instant } from './columns.ts';
import { runs } from './runs.ts';

export interface StoredNode {
  name: string;
  label: string;
  kind: 'START' | 'STAGE' | 'STEP' | 'REVIEW' | 'OUTCOME' | 'END';
}

/** All that is needed to draw a revision, and to say how another differs from it. */
export interface StoredOutline {
  label: string;
  version: number | null;
  nodes: StoredNode[];
  edges: { from: string; to: string; conditional: boolean }[];
  state: string[];
  publicState: string[];
}

/** Every revision that was ever registered, so that its runs still show once its code is gone. */
export const workflowRevisions = pgTable('workflow_revisions', {
  revision: text('revision').primaryKey(),
  workflow: text('workflow').notNull(),
  outline: jsonb('outline').$type<StoredOutline>().notNull(),
  createdAt: instant('created_at').notNull().defaultNow(),
});

/** The idempotency keys of `runStart`. Both hashes are keyed. */
export const runStartKeys = pgTable(
  'run_start_keys',
  {
    ownerId: uuid('owner_id')
      .notNull()
      .references(() => principals.id),
    keyHash: bytes('key_hash').notNull(),
    bodyHash: bytes('body_hash').notNull(),
    runId: uuid('run_id')
      .notNull()
      .references(() => runs.id),
  },
  (table) => [
    primaryKey({ columns: [table.ownerId, table.keyHash] }),
    index('run_start_keys_by_run').on(table.runId),
  ],
);
