import { anyOf, apiKeys, principals, type Queryable } from '@lendgraph/db';
import {
  and,
  type Column,
  eq,
  ilike,
  inArray,
  isNotNull,
  isNull,
  lte,
  or,
  type SQL,
  sql,
} from 'drizzle-orm';
import { newestFirst, type TimePosition } from '../support/newest-first.ts';
import type { PageRequest } from '../support/page.ts';
import { isStorable } from '../support/text.ts';
import type { ApiKey, KeyStatus } from './api-keys.ts';
import { keyIsActive } from './credentials.ts';
import type { Principal, Role } from './viewer.ts';

export interface PrincipalFilter {
  kind?: Principal['kind'] | null;
  role?: Role[] | null;
  enabled?: boolean | null;
  search?: string | null;
}

export interface KeyFilter {
  principalId?: string | null;
  personId?: string | null;
  status?: KeyStatus | null;
  search?: string | null;
}

export interface Listing<Row> {
  read(page: PageRequest<TimePosition>): Promise<Row[]>;
  count(): Promise<number>;
}

export function principalsMatching(db: Queryable, filter: PrincipalFilter): Listing<Principal> {
  const { kind, role, enabled, search } = filter;
  const matches = and(
    kind ? eq(principals.kind, kind) : undefined,
    role ? anyOf(principals.role, role) : undefined,
    enabled === true ? isNull(principals.disabledAt) : undefined,
    enabled === false ? isNotNull(principals.disabledAt) : undefined,
    contains([principals.name, principals.email], search),
  );
  return {
    read(page) {
      const { range, order } = newestFirst(principals, page);
      return db
        .select()
        .from(principals)
        .where(and(matches, range))
        .orderBy(...order)
        .limit(page.limit);
    },
    count: async () => db.$count(principals, matches),
  };
}

export function keysMatching(db: Queryable, filter: KeyFilter): Listing<ApiKey> {
  const { principalId, personId, status, search } = filter;
  const matches = and(
    principalId ? eq(apiKeys.principalId, principalId) : undefined,
    personId ? answeredForBy(db, personId) : undefined,
    status ? hasStatus(status) : undefined,
    contains([apiKeys.name], search),
  );
  return {
    read(page) {
      const { range, order } = newestFirst(apiKeys, page);
      return db
        .select()
        .from(apiKeys)
        .where(and(matches, range))
        .orderBy(...order)
        .limit(page.limit);
    },
    count: async () => db.$count(apiKeys, matches),
  };
}

/** The keys whose acts count as this person's. */
export function answeredForBy(db: Queryable, personId: string): SQL {
  const inherits = heldBy(db, eq(principals.personId, personId));
  return sql`(${eq(apiKeys.personId, personId)} or (${isNull(apiKeys.personId)} and ${inherits}))`;
}

/** The keys of the principals that meet a condition. */
export function heldBy(db: Queryable, condition: SQL | undefined): SQL {
  const holders = db.select({ id: principals.id }).from(principals).where(condition);
  return inArray(apiKeys.principalId, holders);
}

function hasStatus(status: KeyStatus): SQL | undefined {
  if (status === 'ACTIVE') return keyIsActive();
  if (status === 'REVOKED') return isNotNull(apiKeys.revokedAt);
  return and(isNull(apiKeys.revokedAt), lte(apiKeys.expiresAt, new Date()));
}

function contains(columns: Column[], text: string | null | undefined): SQL | undefined {
  if (!text) return undefined;
  if (!isStorable(text)) return sql`false`;
  const pattern = `%${text.trim().replace(/[\\%_]/g, '\\$&')}%`;
  return or(...columns.map((column) => ilike(column, pattern)));
}
