import { and, asc, type Column, desc, gte, lt, type SQL, sql } from 'drizzle-orm';
import type { PageRequest } from './page.ts';

export interface TimePosition {
  time: Date;
  id: string;
}

export interface Period {
  createdFrom?: Date | null;
  createdBefore?: Date | null;
}

interface Timed {
  createdAt: Column;
  id: Column;
}

/** Keyset paging by creation time: rows that arrive meanwhile neither shift nor repeat a page. */
export function newestFirst(
  table: Timed,
  page: PageRequest<TimePosition>,
): { range: SQL | undefined; order: SQL[] } {
  const row = sql`(${table.createdAt}, ${table.id})`;
  const at = ({ time, id }: TimePosition) => sql`(${time.toISOString()}::timestamptz, ${id}::uuid)`;
  const direction = page.fromEnd ? asc : desc;
  return {
    range: and(
      page.after ? sql`${row} < ${at(page.after)}` : undefined,
      page.before ? sql`${row} > ${at(page.before)}` : undefined,
    ),
    order: [direction(table.createdAt), direction(table.id)],
  };
}

export function createdWithin(table: Timed, period: Period): SQL | undefined {
  return and(
    period.createdFrom ? gte(table.createdAt, period.createdFrom) : undefined,
    period.createdBefore ? lt(table.createdAt, period.createdBefore) : undefined,
  );
}
