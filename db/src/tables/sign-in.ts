import { index, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { principals } from './access.ts';
import { instant } from './columns.ts';

// These tables have the shape that better-auth asks for.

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
