import { auditLog, auditPending, type Queryable } from '@lendgraph/db';
import { sql } from 'drizzle-orm';
import type { LogEntry } from '../audit/entries.ts';
import {
  TRANSITION_KINDS,
  type TransitionData,
  type TransitionKind,
} from '../engine/transitions.ts';
import type { UnderwritingValues } from '../workflows/underwriting/index.ts';

export function isTransition({ event }: LogEntry): boolean {
  return TRANSITION_KINDS.has(event.type);
}

export function kindOf({ event }: LogEntry): TransitionKind {
  const kind = TRANSITION_KINDS.get(event.type);
  if (!kind) throw new Error(`An event of the type ${event.type} is no transition`);
  return kind;
}

export function dataOf({ event }: LogEntry): TransitionData {
  return event.data;
}

export function changesIn(entry: LogEntry): Partial<UnderwritingValues> {
  return dataOf(entry).changes ?? {};
}

export interface StartingPoint {
  after: number;
  /** Events that had committed by then, but were not yet in the log. */
  skip?: ReadonlySet<string>;
}

/** One statement, and so one snapshot: each event is either before this point or after it. */
export async function startFromNow(db: Queryable): Promise<StartingPoint> {
  const [row] = await db.execute<{ last: string | null; pending: string[] }>(sql`
    select (select max(index)::text from ${auditLog}) as last,
           to_json(array(select unnest(event_ids) from ${auditPending})) as pending`);
  return { after: Number(row?.last ?? -1), skip: new Set(row?.pending) };
}
