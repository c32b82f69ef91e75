import { anyOf, apiKeys, principals, type Queryable, sessions } from '@lendgraph/db';
import { and, eq, gt, isNull, type Placeholder, type SQL, sql } from 'drizzle-orm';
import { NIL } from 'uuid';
import type { Role, Viewer } from './viewer.ts';

/** What a key or a session is good for at this moment. */
export interface Standing {
  role: Role;
  /** Null for a session, and for a key that does not expire. */
  keyExpiresAt: Date | null;
}

export function keyIsActive(now: Date | Placeholder = new Date()): SQL {
  const { revokedAt, expiresAt } = apiKeys;
  return sql`(${isNull(revokedAt)} and (${isNull(expiresAt)} or ${gt(expiresAt, now)}))`;
}

export function credentialOf({ apiKeyId, sessionId }: Viewer): string {
  return apiKeyId ?? sessionId ?? NIL;
}

/** By credential. One that no longer works is left out. */
export async function standingsOf(
  db: Queryable,
  viewers: Viewer[],
): Promise<Map<string, Standing>> {
  const ids = [...new Set(viewers.map(credentialOf))];
  const isEnabled = isNull(principals.disabledAt);
  const rows = await db
    .select({ id: apiKeys.id, role: principals.role, keyExpiresAt: apiKeys.expiresAt })
    .from(apiKeys)
    .innerJoin(principals, eq(principals.id, apiKeys.principalId))
    .where(and(anyOf(apiKeys.id, ids), keyIsActive(), isEnabled))
    .unionAll(
      db
        .select({ id: sessions.id, role: principals.role, keyExpiresAt: sql<Date | null>`null` })
        .from(sessions)
        .innerJoin(principals, eq(principals.id, sessions.userId))
        .where(and(anyOf(sessions.id, ids), gt(sessions.expiresAt, new Date()), isEnabled)),
    );
  return new Map(rows.map(({ id, ...standing }) => [id, standing]));
}
