import { alerts, type Queryable } from '@lendgraph/db';
import { and, eq, isNotNull, isNull, type SQL } from 'drizzle-orm';
import { newestFirst, type TimePosition } from '../../support/newest-first.ts';
import type { PageRequest } from '../../support/page.ts';

export type Alert = typeof alerts.$inferSelect;

export interface AlertFilter {
  open?: boolean | null;
  productId?: string | null;
  kind?: Alert['kind'] | null;
}

function toCondition({ open, productId, kind }: AlertFilter): SQL | undefined {
  return and(
    typeof open === 'boolean' ? (open ? isNull : isNotNull)(alerts.clearedAt) : undefined,
    productId ? eq(alerts.productId, productId) : undefined,
    kind ? eq(alerts.kind, kind) : undefined,
  );
}

export function listAlerts(
  db: Queryable,
  filter: AlertFilter,
  page: PageRequest<TimePosition>,
): Promise<Alert[]> {
  const { range, order } = newestFirst(alerts, page);
  return db
    .select()
    .from(alerts)
    .where(and(toCondition(filter), range))
    .orderBy(...order)
    .limit(page.limit);
}

export function countAlerts(db: Queryable, filter: AlertFilter): Promise<number> {
  return db.$count(alerts, toCondition(filter));
}
