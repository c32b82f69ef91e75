import { anyOf, type Queryable, webhookDeliveries } from '@lendgraph/db';
import { and, count, eq, ne, type SQL, sql } from 'drizzle-orm';
import { v7 as newId } from 'uuid';
import type { Caller } from '../access/viewer.ts';
import { accepted, type Result, refused } from '../support/errors.ts';
import { newestFirst, type TimePosition } from '../support/newest-first.ts';
import type { PageRequest } from '../support/page.ts';
import { changeEndpoint, type EndpointChange, endpointsById, mayManage } from './endpoints.ts';
import { TEST_TYPE, testMessage } from './messages.ts';

export type Delivery = typeof webhookDeliveries.$inferSelect;

export interface DeliveryFilter {
  endpointId: string;
  status?: Delivery['status'] | null;
  applicationId?: string | null;
}

const MAX_PENDING_TESTS = 10;
const QUEUED = { status: 'PENDING', failures: 0, claim: null, dueAt: sql`now()` } as const;

function matching({ endpointId, status, applicationId }: DeliveryFilter): SQL | undefined {
  return and(
    eq(webhookDeliveries.endpointId, endpointId),
    status ? eq(webhookDeliveries.status, status) : undefined,
    applicationId ? eq(webhookDeliveries.applicationId, applicationId) : undefined,
  );
}

export function listDeliveries(
  db: Queryable,
  filter: DeliveryFilter,
  page: PageRequest<TimePosition>,
): Promise<Delivery[]> {
  const { range, order } = newestFirst(webhookDeliveries, page);
  return db
    .select()
    .from(webhookDeliveries)
    .where(and(matching(filter), range))
    .orderBy(...order)
    .limit(page.limit);
}

export function countDeliveries(db: Queryable, filter: DeliveryFilter): Promise<number> {
  return db.$count(webhookDeliveries, matching(filter));
}

/** By endpoint, how many deliveries have not got through. */
export async function backlogsOf(
  db: Queryable,
  endpointIds: readonly string[],
): Promise<Map<string, { pending: number; failed: number }>> {
  const { endpointId, status, dueAt } = webhookDeliveries;
  const rows = await db
    .select({ endpointId, pending: count(dueAt), all: count() })
    .from(webhookDeliveries)
    .where(and(anyOf(endpointId, endpointIds), ne(status, 'DELIVERED')))
    .groupBy(endpointId);
  return new Map(
    rows.map((row) => [row.endpointId, { pending: row.pending, failed: row.all - row.pending }]),
  );
}

export async function findDelivery(
  db: Queryable,
  id: string,
  caller: Caller,
): Promise<Delivery | null> {
  const [delivery] = await db.select().from(webhookDeliveries).where(eq(webhookDeliveries.id, id));
  if (!delivery) return null;
  const endpoint = (await endpointsById(db, [delivery.endpointId])).get(delivery.endpointId);
  return endpoint && mayManage(caller, endpoint) ? delivery : null;
}

/** Refuses to queue what would not be sent. */
function queueFor<Value>(
  db: Queryable,
  endpointId: string,
  caller: Caller,
  work: (change: EndpointChange) => Promise<Result<Value>>,
): Promise<Result<Value>> {
  return changeEndpoint(db, endpointId, caller, async (change) => {
    if (change.owner.principal.disabledAt) {
      return refused('NOT_ALLOWED', null, "The endpoint's owner is disabled, so nothing is sent.");
    }
    if (change.endpoint.status === 'ENABLED') return work(change);
    return refused('NOT_ALLOWED', null, 'The endpoint is disabled. Enable it first.');
  });
}

export function sendTest(db: Queryable, endpointId: string, caller: Caller) {
  return queueFor<Delivery | undefined>(
    db,
    endpointId,
    caller,
    async ({ tx, endpoint, record }) => {
      const pending = matching({ endpointId, status: 'PENDING' });
      const tests = await tx.$count(
        webhookDeliveries,
        and(pending, eq(webhookDeliveries.type, TEST_TYPE)),
      );
      if (tests >= MAX_PENDING_TESTS) {
        const message = `${MAX_PENDING_TESTS} test events are still waiting. Redeliver one of them.`;
        return refused('NOT_ALLOWED', null, message);
      }
      const id = newId();
      const [delivery] = await tx
        .insert(webhookDeliveries)
        .values({
          id,
          endpointId,
          ...testMessage(id, endpointId),
          ...QUEUED,
          createdAt: new Date(),
        })
        .returning();
      await record('webhook.tested', endpoint);
      return accepted(delivery);
    },
  );
}

/** Sends it now, with the same id and body, and starts its retry schedule again. */
export async function redeliver(
  db: Queryable,
  id: string,
  caller: Caller,
): Promise<Result<Delivery | undefined>> {
  const found = await findDelivery(db, id, caller);
  if (!found) return refused('NOT_FOUND', null, 'There is no delivery with this id.');
  return queueFor(db, found.endpointId, caller, async ({ tx, endpoint, record }) => {
    const [delivery] = await tx
      .update(webhookDeliveries)
      .set(QUEUED)
      .where(eq(webhookDeliveries.id, id))
      .returning();
    await record('webhook.redelivered', endpoint, { delivery: id, count: 1 });
    return accepted(delivery);
  });
}

/** After an outage: all that failed, or waits for a retry, is sent now. Returns how many. */
export function redeliverAll(db: Queryable, endpointId: string, caller: Caller) {
  return queueFor<number>(db, endpointId, caller, async ({ tx, endpoint, record }) => {
    const { status, claim } = webhookDeliveries;
    const { count } = await tx
      .update(webhookDeliveries)
      .set(QUEUED)
      .where(and(matching({ endpointId }), ne(status, 'DELIVERED'), sql`${claim} is null`));
    await record('webhook.redelivered', endpoint, { count });
    return accepted(count);
  });
}
