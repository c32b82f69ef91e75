import { accounts, principals, type Queryable, sessions, verifications } from '@lendgraph/db';
import type { BetterAuthOptions } from 'better-auth';
import { drizzleAdapter } from 'better-auth/adapters/drizzle';
import { betterAuth } from 'better-auth/minimal';
import { v7 as newId } from 'uuid';
import type { Vault } from '../keys/vault.ts';
import type { Settings } from '../settings.ts';
import type { Logger } from '../support/logger.ts';
import { principalsById } from './principals.ts';

export const AUTH_PATH = '/api/auth';
const SESSION_SECONDS = 12 * 3600;
/** A column that the library must know of, and that no request may set. */
const OURS = { type: 'string', input: false } as const;

export interface AuthParts {
  db: Queryable;
  vault: Vault;
  log: Logger;
  /** The origin at which people reach the console. */
  publicUrl: string;
  settings: Settings;
}

/** better-auth, set up for our tables. Its own routes are not served: `Sessions` calls it. */
export function createAuth(parts: AuthParts) {
  return betterAuth(authOptions(parts));
}

/** Instances made from these accept each other's cookies. */
export function authOptions({ db, vault, log, publicUrl }: AuthParts) {
  const schema = {
    user: principals,
    session: sessions,
    account: accounts,
    verification: verifications,
  };
  return {
    baseURL: publicUrl,
    basePath: AUTH_PATH,
    secret: vault.systemKeys.session.toString('base64'),
    database: drizzleAdapter(db, { provider: 'pg', schema }),
    user: { additionalFields: { kind: OURS, role: OURS, personId: OURS } },
    emailAndPassword: { enabled: true, disableSignUp: true },
    session: { expiresIn: SESSION_SECONDS, disableSessionRefresh: true },
    advanced: {
      cookiePrefix: 'lendgraph',
      database: { generateId: () => newId() },
      ipAddress: { disableIpTracking: true },
    },
    // Its limit counts good sign-ins too, and by address alone.
    rateLimit: { enabled: false },
    telemetry: { enabled: false },
    logger: {
      level: 'error',
      log: (_, message, err: unknown) => log.error(detailsOf(err), message),
    },
    databaseHooks: {
      session: {
        create: {
          async before({ userId }) {
            const [person] = await principalsById(db, [userId]);
            return person?.kind === 'PERSON' && person.disabledAt === null;
          },
        },
      },
    },
  } satisfies BetterAuthOptions;
}

/** Of a provider's refusal, only the code is kept, such as `invalid_client`. */
function detailsOf(err: unknown): object {
  if (err instanceof Error) return { err };
  const code = typeof err === 'object' && err !== null && 'error' in err ? err.error : undefined;
  return typeof code === 'string' ? { code } : {};
}

export type Auth = ReturnType<typeof createAuth>;
