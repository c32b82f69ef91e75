import type { Queryable } from '@lendgraph/db';
import { type Cell, type GroupKey, readCells, type Selection, TooMuchDetail } from './cells.ts';
import { volumeOf } from './figures.ts';
import type { Measure } from './tally.ts';
import { floorTo, GRAIN_MS, type Grain, type Period } from './time.ts';

const MAX_BUCKETS = 1_000;
const MAX_GROUPS = 5_000;

export interface Group extends GroupKey {
  cells(measure: Measure): Promise<Cell[]>;
}

const EVERYTHING: GroupKey = {
  productId: null,
  policyVersionId: null,
  jurisdiction: null,
  channel: null,
  startMs: null,
};

function nameOf({ productId, policyVersionId, jurisdiction, channel, startMs }: GroupKey): string {
  return JSON.stringify([productId, policyVersionId, jurisdiction, channel, startMs]);
}

/** Makes groups that share one query per measure, sent only if a figure needs it. */
function groupMaker(db: Queryable, selection: Selection) {
  const loaded = new Map<Measure, Promise<Map<string, Cell[]>>>();
  function load(measure: Measure): Promise<Map<string, Cell[]>> {
    const cells =
      loaded.get(measure) ??
      readCells(db, measure, selection).then((it) => Map.groupBy(it, nameOf));
    loaded.set(measure, cells);
    return cells;
  }
  function groupOf(key: GroupKey): Group {
    const name = nameOf(key);
    return { ...key, cells: async (measure) => (await load(measure)).get(name) ?? [] };
  }
  return { load, groupOf };
}

export function totalOf(db: Queryable, { filter, period }: Selection): Group {
  return groupMaker(db, { filter, period }).groupOf(EVERYTHING);
}

/** Every bucket of the period, the empty ones too, oldest first. */
export function seriesOf(
  db: Queryable,
  { filter, period }: Selection & { period: Period },
  interval: Grain,
): Group[] {
  const stepMs = GRAIN_MS[interval];
  const first = floorTo(period.from, stepMs);
  const length = Math.ceil((period.before - first) / stepMs);
  if (length > MAX_BUCKETS) {
    throw new TooMuchDetail(
      `The period has ${length} ${interval}s, and a series holds ${MAX_BUCKETS} at most.`,
    );
  }
  const { groupOf } = groupMaker(db, { filter, period, interval });
  return Array.from({ length }, (_, n) => groupOf({ ...EVERYTHING, startMs: first + n * stepMs }));
}

/** The groups that have applications: oldest first, and then largest first. */
export async function groupsOf(db: Queryable, selection: Selection): Promise<Group[]> {
  const { load, groupOf } = groupMaker(db, selection);
  const found = await load('volume');
  if (found.size > MAX_GROUPS) {
    throw new TooMuchDetail(
      `That makes ${found.size} groups, and an answer holds ${MAX_GROUPS} at most. Narrow the period or the filter.`,
    );
  }
  return [...found]
    .map(([name, cells]) => ({ name, key: cells[0] ?? EVERYTHING, ...volumeOf(cells) }))
    .sort(
      (a, b) =>
        (a.key.startMs ?? 0) - (b.key.startMs ?? 0) ||
        b.submitted - a.submitted ||
        a.name.localeCompare(b.name),
    )
    .map(({ key }) => groupOf(key));
}
