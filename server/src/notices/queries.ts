import { anyOf, notices, type Queryable } from '@lendgraph/db';
import { and, asc, desc, eq, gt, isNotNull, isNull, lte, or, type SQL, sql } from 'drizzle-orm';
import type { TimePosition } from '../support/newest-first.ts';
import type { PageRequest } from '../support/page.ts';

export type Notice = typeof notices.$inferSelect;
export type NoticeKind = Notice['kind'];
export type NoticeStatus = 'DUE' | 'OVERDUE' | 'DELIVERED' | 'NOT_NEEDED';

export interface NoticeFilter {
  ownerId: string | null;
  status?: NoticeStatus[] | null;
  kind?: NoticeKind | null;
}

export const IS_OWED = and(isNull(notices.deliveredAt), isNull(notices.notNeededBecause));

export function isOwed({ deliveredAt, notNeededBecause }: Notice): boolean {
  return !deliveredAt && !notNeededBecause;
}

export function statusOf(notice: Notice): NoticeStatus {
  if (isOwed(notice)) return notice.dueAt > new Date() ? 'DUE' : 'OVERDUE';
  return notice.deliveredAt ? 'DELIVERED' : 'NOT_NEEDED';
}

function toCondition({ ownerId, status, kind }: NoticeFilter): SQL | undefined {
  const now = new Date();
  const having = {
    DUE: and(IS_OWED, gt(notices.dueAt, now)),
    OVERDUE: and(IS_OWED, lte(notices.dueAt, now)),
    DELIVERED: isNotNull(notices.deliveredAt),
    NOT_NEEDED: and(isNull(notices.deliveredAt), isNotNull(notices.notNeededBecause)),
  };
  return and(
    ownerId ? eq(notices.ownerId, ownerId) : undefined,
    kind ? eq(notices.kind, kind) : undefined,
    status ? or(sql`false`, ...status.map((it) => having[it])) : undefined,
  );
}

/** The nearest deadline first. */
export function listNotices(
  db: Queryable,
  filter: NoticeFilter,
  { after, before, fromEnd, limit }: PageRequest<TimePosition>,
): Promise<Notice[]> {
  const row = sql`(${notices.dueAt}, ${notices.id})`;
  const direction = fromEnd ? desc : asc;
  return db
    .select()
    .from(notices)
    .where(
      and(
        toCondition(filter),
        after ? sql`${row} > (${after.time.toISOString()}, ${after.id})` : undefined,
        before ? sql`${row} < (${before.time.toISOString()}, ${before.id})` : undefined,
      ),
    )
    .orderBy(direction(notices.dueAt), direction(notices.id))
    .limit(limit);
}

export function countNotices(db: Queryable, filter: NoticeFilter): Promise<number> {
  return db.$count(notices, toCondition(filter));
}

export async function noticesById(
  db: Queryable,
  ids: readonly string[],
): Promise<Map<string, Notice>> {
  const rows = await db.select().from(notices).where(anyOf(notices.id, ids));
  return new Map(rows.map((row) => [row.id, row]));
}

/** Each application's, oldest first. */
export async function noticesOfApplications(
  db: Queryable,
  ids: readonly string[],
): Promise<Map<string, Notice[]>> {
  const rows = await db
    .select()
    .from(notices)
    .where(anyOf(notices.applicationId, ids))
    .orderBy(notices.logIndex);
  return Map.groupBy(rows, ({ applicationId }) => applicationId);
}

/** Changes to one notice take turns, and each sees it as the last one left it. */
export function withNotice<Value>(
  db: Queryable,
  id: string,
  work: (tx: Queryable, notice: Notice) => Promise<Value>,
): Promise<Value> {
  return db.transaction(async (tx) => {
    const [notice] = await tx.select().from(notices).where(eq(notices.id, id)).for('update');
    if (!notice) throw new Error(`Notice ${id} is missing`);
    return work(tx, notice);
  });
}

export async function changeNotice(
  tx: Queryable,
  notice: Notice,
  changes: Partial<Notice>,
): Promise<Notice> {
  await tx.update(notices).set(changes).where(eq(notices.id, notice.id));
  return { ...notice, ...changes };
}
