import { anyOf, principals, type Queryable, webhookEndpoints } from '@lendgraph/db';
import { and, eq, type SQL } from 'drizzle-orm';
import { type Caller, causeOf, may, type Viewer } from '../access/viewer.ts';
import { appendEvent } from '../audit/append.ts';
import { type Cause, type Data, systemCause } from '../audit/events.ts';
import { type Result, refused } from '../support/errors.ts';
import { newestFirst, type TimePosition } from '../support/newest-first.ts';
import type { PageRequest } from '../support/page.ts';

export type Endpoint = typeof webhookEndpoints.$inferSelect;

export function mayManage(viewer: Viewer, { ownerId }: Pick<Endpoint, 'ownerId'>): boolean {
  return ownerId === viewer.principal.id || may(viewer, 'administer');
}

/** The endpoints that the viewer may manage. */
export function managedBy(viewer: Viewer): SQL | undefined {
  return may(viewer, 'administer') ? undefined : eq(webhookEndpoints.ownerId, viewer.principal.id);
}

export function listEndpoints(
  db: Queryable,
  viewer: Viewer,
  page: PageRequest<TimePosition>,
): Promise<Endpoint[]> {
  const { range, order } = newestFirst(webhookEndpoints, page);
  return db
    .select()
    .from(webhookEndpoints)
    .where(and(managedBy(viewer), range))
    .orderBy(...order)
    .limit(page.limit);
}

export function countEndpoints(db: Queryable, viewer: Viewer): Promise<number> {
  return db.$count(webhookEndpoints, managedBy(viewer));
}

export async function endpointsById(
  db: Queryable,
  ids: readonly string[],
): Promise<Map<string, Endpoint>> {
  const rows = await db.select().from(webhookEndpoints).where(anyOf(webhookEndpoints.id, ids));
  return new Map(rows.map((row) => [row.id, row]));
}

/** The log gets the URL's origin alone: its path or query may hold a token. */
export function recordChange(
  tx: Queryable,
  type: string,
  { id, ownerId, url }: Endpoint,
  cause: Cause,
  more: Data = {},
): Promise<void> {
  const data = { endpoint: id, owner: ownerId, origin: new URL(url).origin, ...more };
  return appendEvent(tx, { type, cause, data });
}

/** One transaction on an endpoint that is locked for it. */
export interface EndpointChange {
  tx: Queryable;
  endpoint: Endpoint;
  owner: Pick<Viewer, 'principal'>;
  /** Appends an audit event by the caller. */
  record(type: string, endpoint: Endpoint, more?: Data): Promise<void>;
}

/** A refusal commits too, so `work` refuses before it writes. */
export function changeEndpoint<Value>(
  db: Queryable,
  id: string,
  caller: Caller,
  work: (change: EndpointChange) => Promise<Result<Value>>,
): Promise<Result<Value>> {
  return db.transaction(async (tx) => {
    const [found] = await tx
      .select({ endpoint: webhookEndpoints, principal: principals })
      .from(webhookEndpoints)
      .innerJoin(principals, eq(principals.id, webhookEndpoints.ownerId))
      .where(and(eq(webhookEndpoints.id, id), managedBy(caller)))
      .for('no key update', { of: webhookEndpoints });
    if (!found) return refused('NOT_FOUND', null, 'There is no endpoint with this id.');
    return work({
      tx,
      endpoint: found.endpoint,
      owner: found,
      record: (type, endpoint, more) => recordChange(tx, type, endpoint, causeOf(caller), more),
    });
  });
}

/** After a 410. An answer from a URL that the endpoint no longer has says nothing of it. */
export function markGone(db: Queryable, endpoint: Endpoint): Promise<void> {
  const { id, url, status } = webhookEndpoints;
  return db.transaction(async (tx) => {
    const marked = await tx
      .update(webhookEndpoints)
      .set({ status: 'GONE' })
      .where(and(eq(id, endpoint.id), eq(url, endpoint.url), eq(status, 'ENABLED')))
      .returning({ id });
    if (marked.length > 0) await recordChange(tx, 'webhook.gone', endpoint, systemCause());
  });
}
