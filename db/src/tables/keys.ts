import { pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { bytes, instant } from './columns.ts';

/** The deployment's own keys, wrapped by the master key so that they outlive its rotation. */
export const systemKeys = pgTable('system_keys', {
  name: text('name').primaryKey(),
  wrapped: bytes('wrapped').notNull(),
  createdAt: instant('created_at').notNull().defaultNow(),
});

/** The keys of one application, or of a run that has none. The id is that of their subject. */
export const dataKeys = pgTable('data_keys', {
  id: uuid('id').primaryKey(),
  /** Null once the keys are destroyed. */
  wrapped: bytes('wrapped'),
});
