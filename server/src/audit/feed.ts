import type { Queryable } from '@lendgraph/db';
import { Signal } from '../support/signal.ts';
import { type LogEntry, type LogFilter, matches, readEntries } from './entries.ts';
import { logSize } from './seal.ts';

const READ_SIZE = 500;
/** A subscriber further behind than this is served from the database until it has caught up. */
const MAX_BUFFERED = 2_000;
const IDLE_WAKE_MS = 60_000;

interface Subscriber {
  filter: LogFilter;
  buffer: LogEntry[];
  /** The buffer holds every matching entry after this index. */
  completeAfter: number;
  signal: Signal;
}

/** Reads the log once for the whole process, and hands each entry to those who want it. */
export class Feed {
  readonly #db: Queryable;
  readonly #wake: () => void;
  /** By run or application, so that an entry costs nothing for those who watch another. */
  readonly #subscribers = new Map<string | null, Set<Subscriber>>();
  /** The last index handed out. Null while nobody listens, when the log is not read at all. */
  #head: number | null = null;

  /** `wake` asks for a call to `advance`. */
  constructor(db: Queryable, wake: () => void) {
    this.#db = db;
    this.#wake = wake;
  }

  get subscriberCount(): number {
    return this.#subscribers.values().reduce((sum, group) => sum + group.size, 0);
  }

  /** Hands out the next entries. Returns whether there are more. One call at a time. */
  async advance(): Promise<boolean> {
    if (this.#subscribers.size === 0) this.#head = null;
    if (this.#head === null) return false;
    const entries = await this.#read({}, this.#head, null);
    for (const entry of entries) {
      this.#offer(entry, null);
      const { run, application } = entry.event;
      if (run) this.#offer(entry, run.id);
      if (application) this.#offer(entry, application);
      this.#head = entry.index;
    }
    return entries.length === READ_SIZE;
  }

  /** Every matching entry after the index, once and in order, in batches, until aborted. */
  async *follow(filter: LogFilter, after: number, abort: AbortSignal): AsyncGenerator<LogEntry[]> {
    const lastSealed = (await logSize(this.#db)) - 1;
    this.#head ??= lastSealed;
    const subscriber = this.#join(filter, this.#head);
    this.#wake();
    abort.addEventListener('abort', () => subscriber.signal.raise(), { once: true });
    try {
      let position = after;
      while (!abort.aborted) {
        const { completeAfter } = subscriber;
        const behind = position < completeAfter;
        const entries = behind
          ? await this.#read(filter, position, completeAfter + 1)
          : subscriber.buffer.splice(0, READ_SIZE).filter(({ index }) => index > position);
        position = entries.at(-1)?.index ?? position;
        if (behind && entries.length < READ_SIZE) position = completeAfter;
        if (entries.length > 0) yield entries;
        else if (!behind && subscriber.buffer.length === 0) {
          await subscriber.signal.wait(IDLE_WAKE_MS);
        }
      }
    } finally {
      this.#leave(subscriber);
    }
  }

  #read(filter: LogFilter, after: number, before: number | null): Promise<LogEntry[]> {
    return readEntries(this.#db, filter, { after, before, limit: READ_SIZE, fromEnd: false });
  }

  #offer(entry: LogEntry, group: string | null): void {
    for (const subscriber of this.#subscribers.get(group) ?? []) {
      if (!matches(entry, subscriber.filter)) continue;
      if (subscriber.buffer.push(entry) > MAX_BUFFERED) {
        subscriber.buffer = [];
        subscriber.completeAfter = entry.index;
      }
      subscriber.signal.raise();
    }
  }

  #join(filter: LogFilter, head: number): Subscriber {
    const subscriber = { filter, buffer: [], completeAfter: head, signal: new Signal() };
    const group = filter.runId ?? filter.applicationId ?? null;
    this.#subscribers.set(group, (this.#subscribers.get(group) ?? new Set()).add(subscriber));
    return subscriber;
  }

  #leave(subscriber: Subscriber): void {
    const group = subscriber.filter.runId ?? subscriber.filter.applicationId ?? null;
    this.#subscribers.get(group)?.delete(subscriber);
    if (this.#subscribers.get(group)?.size === 0) this.#subscribers.delete(group);
  }
}
