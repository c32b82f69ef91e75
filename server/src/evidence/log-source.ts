import type { Leaf } from '../audit/leaves.ts';

export interface LogState {
  size: number;
  waiting: number;
  /** The stored checkpoint, and the key that the source says signed it. */
  note: string | null;
  verifierKey: string | null;
  /** Why the source itself holds the log to be broken. */
  fault: string | null;
}

/** A log that can be read: a database, or a server's API. Nothing that it says is trusted. */
export interface LogSource {
  readonly name: 'database' | 'server';
  state(): Promise<LogState>;
  /** A page of leaves, in order. Empty at the end. */
  leaves(after: number): Promise<Leaf[]>;
  inclusionProof(index: number, size: number): Promise<Buffer[]>;
  consistencyProof(oldSize: number, size: number): Promise<Buffer[]>;
}

/** Asks for each page while the one before it is being worked on. */
export async function* readAhead<Row, Position>(
  start: Position,
  read: (after: Position) => Promise<Row[]>,
  positionOf: (row: Row) => Position,
): AsyncGenerator<Row[]> {
  let page = await read(start);
  for (let last = page.at(-1); last !== undefined; last = page.at(-1)) {
    const next = read(positionOf(last));
    // A reader that stops early leaves this one unawaited.
    next.catch(() => {});
    yield page;
    page = await next;
  }
}

/** The leaves after an index and below a size, a page at a time. */
export function pagesOf(source: LogSource, after: number, size: number): AsyncGenerator<Leaf[]> {
  const read = async (last: number): Promise<Leaf[]> =>
    last + 1 >= size ? [] : (await source.leaves(last)).filter(({ index }) => index < size);
  return readAhead(after, read, ({ index }) => index);
}
