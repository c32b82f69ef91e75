import { type AnyPgColumn, boolean, index, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { bytes, instant } from './columns.ts';

export const ROLES = ['PARTNER', 'REVIEWER', 'COMPLIANCE', 'AUDITOR', 'ADMIN'] as const;

/** Whoever can act: a person or a service. It is also the sign-in library's user table. */
export const principals = pgTable('principals', {
  id: uuid('id').primaryKey(),
  kind: text('kind', { enum: ['PERSON', 'SERVICE'] }).notNull(),
  name: text('name').notNull(),
  role: text('role', { enum: ROLES }).notNull(),
  email: text('email').unique(),
  emailVerified: boolean('email_verified').notNull().default(false),
  image: text('image'),
  /** The person who answers for this principal's acts: itself, or a service's maker. */
  personId: uuid('person_id')
    .notNull()
    .references((): AnyPgColumn => principals.id),
  createdAt: instant('created_at').notNull().defaultNow(),
  updatedAt: instant('updated_at').notNull().defaultNow(),
  disabledAt: instant('disabled_at'),
});

export const apiKeys = pgTable(
  'api_keys',
  {
    id: uuid('id').primaryKey(),
    principalId: uuid('principal_id')
      .notNull()
      .references(() => principals.id),
    name: text('name').notNull(),
    secretHash: bytes('secret_hash').notNull().unique(),
    createdAt: instant('created_at').notNull().defaultNow(),
    /** Who made the key, and so answers for what a service does with it. Null: the principal's. */
    personId: uuid('person_id').references(() => principals.id),
    expiresAt: instant('expires_at'),
    lastUsedAt: instant('last_used_at'),
    revokedAt: instant('revoked_at'),
    /** Set by a rotation, so that a key has at most one successor. */
    replacedById: uuid('replaced_by_id').references((): AnyPgColumn => apiKeys.id),
  },
  (table) => [index('api_keys_by_principal').on(table.principalId)],
);
