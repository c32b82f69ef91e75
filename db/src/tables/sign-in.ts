import { index, integer, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { principals } from './access.ts';
import { bytes, instant } from './columns.ts';

// All but the last of these tables have the shape that better-auth asks for.

const owner = () =>
  uuid('principal_id')
    .notNull()
    .references(() => principals.id);

const times = () => ({
  createdAt: instant('created_at').notNull().defaultNow(),
  updatedAt: instant('updated_at').notNull().defaultNow(),
});

/** One way for a person to sign in, such as a password. */
export const accounts = pgTable(
  'accounts',
  {
    id: uuid('id').primaryKey(),
    userId: owner(),
    accountId: text('account_id').notNull(),
    providerId: text('provider_id').notNull(),
    password: text('password_hash'),
    accessToken: text('access_token'),
    refreshToken: text('refresh_token'),
    idToken: text('id_token'),
    accessTokenExpiresAt: instant('access_token_expires_at'),
    refreshTokenExpiresAt: instant('refresh_token_expires_at'),
    scope: text('scope'),
    ...times(),
  },
  (table) => [index('accounts_by_principal').on(table.userId)],
);

/** A token is of no use without its signature, which takes a key that the database cannot read. */
export const sessions = pgTable(
  'sessions',
  {
    id: uuid('id').primaryKey(),
    userId: owner(),
    token: text('token').notNull().unique(),
    expiresAt: instant('expires_at').notNull(),
    ipAddress: text('ip_address'),
    userAgent: text('user_agent'),
    ...times(),
  },
  (table) => [index('sessions_by_principal').on(table.userId)],
);

/** Short-lived values, such as the state of a sign-in that has gone to an outside provider. */
export const verifications = pgTable(
  'verifications',
  {
    id: uuid('id').primaryKey(),
    identifier: text('identifier').notNull(),
    value: text('value').notNull(),
    expiresAt: instant('expires_at').notNull(),
    ...times(),
  },
  (table) => [index('verifications_by_identifier').on(table.identifier)],
);

/** Recent password attempts, by a keyed hash of who made them or whom they were for. */
export const passwordAttempts = pgTable('password_attempts', {
  subject: bytes('subject').primaryKey(),
  count: integer('count').notNull(),
  resetsAt: instant('resets_at').notNull(),
});
