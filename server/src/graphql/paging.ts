import type { TimePosition } from '../support/newest-first.ts';
import type { PageRequest } from '../support/page.ts';
import { badInput } from './errors.ts';

const DEFAULT_PAGE_SIZE = 50;
const MAX_PAGE_SIZE = 1_000;

interface PageArguments {
  first?: number | null;
  last?: number | null;
  after?: string | null;
  before?: string | null;
}

export interface Cursors<Row, Position> {
  of(row: Row): string;
  /** Null for text that is no cursor of this kind. */
  parse(cursor: string): Position | null;
}

const TIME_CURSOR = /^(\d{1,14}) ([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})$/;

/** Cursors for a list that is ordered by a time, and then by id. */
export function timeCursors<Row extends { id: string }>(
  timeOf: (row: Row) => Date,
): Cursors<Row, TimePosition> {
  return {
    of: (row) => Buffer.from(`${timeOf(row).getTime()} ${row.id}`).toString('base64url'),
    parse(cursor) {
      const [, time, id] = TIME_CURSOR.exec(Buffer.from(cursor, 'base64url').toString()) ?? [];
      return id ? { time: new Date(Number(time)), id } : null;
    },
  };
}

export const TIME_CURSORS = timeCursors((row: { id: string; createdAt: Date }) => row.createdAt);

export const LOG_CURSORS: Cursors<{ index: number }, number> = {
  of: ({ index }) => String(index),
  parse: (cursor) => (/^\d{1,15}$/.test(cursor) ? Number(cursor) : null),
};

export function readCursor<Position>(
  cursors: Pick<Cursors<never, Position>, 'parse'>,
  name: string,
  cursor: string | null | undefined,
): Position | null {
  if (cursor === null || cursor === undefined) return null;
  const position = cursors.parse(cursor);
  if (position === null) throw badInput(`\`${name}\` is not a cursor that this field gave out.`);
  return position;
}

function pageSize({ first, last }: PageArguments): number {
  return first ?? last ?? DEFAULT_PAGE_SIZE;
}

export function pageCost(args: PageArguments): { field: number; multiplier: number } {
  return { field: 1, multiplier: Math.min(pageSize(args), MAX_PAGE_SIZE) };
}

/** One page of a Relay connection. It reads one row more than asked, to see whether any follow. */
export async function readPage<Row, Position>(
  args: PageArguments,
  cursors: Cursors<NoInfer<Row>, Position>,
  read: (page: PageRequest<Position>) => Promise<Row[]>,
) {
  const fromEnd = typeof args.last === 'number';
  if (fromEnd && typeof args.first === 'number')
    throw badInput('Give `first` or `last`, not both.');
  const size = pageSize(args);
  if (size < 0 || size > MAX_PAGE_SIZE) {
    throw badInput(`\`${fromEnd ? 'last' : 'first'}\` must be from 0 to ${MAX_PAGE_SIZE}.`);
  }
  const after = readCursor(cursors, 'after', args.after);
  const before = readCursor(cursors, 'before', args.before);
  const rows = await read({ limit: size + 1, after, before, fromEnd });
  const hasMore = rows.length > size;
  const edges = rows.slice(0, size).map((node) => ({ node, cursor: cursors.of(node) }));
  if (fromEnd) edges.reverse();
  const pageInfo = {
    hasNextPage: fromEnd ? before !== null : hasMore,
    hasPreviousPage: fromEnd ? hasMore : after !== null,
    startCursor: edges[0]?.cursor ?? null,
    endCursor: edges.at(-1)?.cursor ?? null,
  };
  return { edges, pageInfo };
}
