import { auditEvents, auditLog, policyVersions, type Queryable, runs } from '@lendgraph/db';
import { sql } from 'drizzle-orm';
import { logSize } from '../audit/seal.ts';
import { TRANSITION_TYPES as TYPES } from '../engine/transitions.ts';

/** About 2,000 runs. Only the end of the log is counted, so the cost does not grow with it. */
const EVENTS_COUNTED = 20_000;
const RECENT_MS = 600_000;
const PERIOD_SECONDS = 10;

export interface Traffic {
  /** The log index of the last event counted. */
  index: number;
  since: string;
  started: number;
  edges: { from: string; to: string; count: number }[];
  visits: { node: string; count: number }[];
  recent: { node: string; at: Date; count: number }[];
}

/** With no `from`, a run started. With no `to`, a node did. */
type Tally = { from: string | null; to: string | null; period: number | null; count: number };

type Scope = ({ productId: string } | { workflow: string }) & { ownerId?: string | null };

/** Counts one product's or workflow's steps in the latest stretch of the log. */
export async function readTraffic(
  db: Queryable,
  scope: Scope,
  eventsCounted = EVENTS_COUNTED,
): Promise<Traffic> {
  const index = Math.max(0, (await logSize(db)) - 1);
  const first = Math.max(0, index + 1 - eventsCounted);
  const { ownerId } = scope;
  const isWanted =
    'workflow' in scope
      ? sql`r.workflow = ${scope.workflow}`
      : sql`v.product_id = ${scope.productId}`;
  const recentFrom = new Date(Date.now() - RECENT_MS).toISOString();
  const [oldest] = await db.execute<{ at: string }>(sql`
    select e.body::json ->> 'at' as at
    from ${auditLog} l join ${auditEvents} e on e.id = l.event_id where l.index = ${first}`);
  const tallies = await db.execute<Tally>(sql`
    with steps as materialized (
      select e.body::jsonb as body
      from ${auditLog} l
      join ${auditEvents} e on e.id = l.event_id
      join ${runs} r on r.id = e.run_id
      left join ${policyVersions} v on v.id = r.policy_version_id
      where l.index between ${first} and ${index} and ${isWanted}
        and e.type in (${TYPES.RUN_STARTED}, ${TYPES.NODE_STARTED}, ${TYPES.NODE_FINISHED})
        ${ownerId ? sql`and r.owner_id = ${ownerId}` : sql``}
    )
    select body ->> 'node' as "from", next as "to", count(*)::int as count,
      case when (body ->> 'at')::timestamptz >= ${recentFrom}::timestamptz
        then floor(extract(epoch from (body ->> 'at')::timestamptz) / ${PERIOD_SECONDS})::float8
      end as period
    from steps left join jsonb_array_elements_text(body -> 'data' -> 'next') as next on true
    group by 1, 2, 4 order by 4, 1, 2`);
  return { index, since: oldest?.at ?? new Date().toISOString(), ...addUp(tallies) };
}

function addUp(tallies: Iterable<Tally>): Omit<Traffic, 'index' | 'since'> {
  let started = 0;
  const visits = new Map<string, number>();
  const edges = new Map<string, Traffic['edges'][number]>();
  const recent = new Map<string, Traffic['recent'][number]>();
  for (const { from, to, period, count } of tallies) {
    if (from === null) started += count;
    else if (to === null) visits.set(from, count + (visits.get(from) ?? 0));
    if (from === null || to === null) continue;
    const edge = `${from} ${to}`;
    edges.set(edge, { from, to, count: count + (edges.get(edge)?.count ?? 0) });
    if (period === null) continue;
    const slot = `${period} ${to}`;
    const at = new Date(period * PERIOD_SECONDS * 1_000);
    recent.set(slot, { node: to, at, count: count + (recent.get(slot)?.count ?? 0) });
  }
  return {
    started,
    edges: [...edges.values()],
    visits: [...visits].map(([node, count]) => ({ node, count })),
    recent: [...recent.values()],
  };
}
