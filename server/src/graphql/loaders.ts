import type { Queryable } from '@lendgraph/db';
import DataLoader from 'dataloader';
import { principalsById } from '../access/principals.ts';
import { canSee, may, type Viewer } from '../access/viewer.ts';
import { recordsOf } from '../applications/events.ts';
import { applicationsById } from '../applications/queries.ts';
import { entriesByEventId, entriesOfRuns, type LogEntry } from '../audit/entries.ts';
import { draftsById } from '../drafts/queries.ts';
import { shadowsOfDrafts } from '../drafts/shadow.ts';
import { casesById } from '../reviews/case-rows.ts';
import { runsById } from '../runs/queries.ts';
import type { Services } from '../services.ts';

type Ids = readonly string[];
type Fetch<Value> = (ids: Ids) => Promise<Map<string | undefined, Value>>;

/** Turns the look-ups of one request into a query per kind of row. */
class Loader<Value> {
  readonly #loader: DataLoader<string, Value | null>;
  #expected: string[] = [];

  constructor(fetch: Fetch<Value>) {
    this.#loader = new DataLoader(async (ids) => {
      const found = await fetch(ids);
      return ids.map((id) => found.get(id) ?? null);
    });
  }

  async find(id: string | null | undefined): Promise<Value | null> {
    if (!id) return null;
    if (this.#expected.length > 0) void this.#loader.loadMany(this.#expected.splice(0));
    return this.#loader.load(id);
  }

  /** For a row that another row's foreign key promises. */
  async get(id: string | null | undefined): Promise<Value> {
    const value = await this.find(id);
    if (value === null) throw new Error(`Row ${id} is missing`);
    return value;
  }

  /** A subscription resolves events one by one, so it names ahead what may be asked for. */
  expect(ids: (string | null | undefined)[]): void {
    this.#expected = [...new Set(ids)].filter((id) => typeof id === 'string');
  }

  /** For a row that this request has just stored. */
  prime(id: string, value: Value): void {
    this.#loader.prime(id, value);
  }

  clear(): void {
    this.#expected = [];
    this.#loader.clearAll();
  }
}

function byId<Row extends { id: string }>(
  fetch: (ids: Ids) => Promise<Row[]>,
  isVisible: (row: Row) => boolean = () => true,
): Loader<Row> {
  return new Loader(async (ids) => {
    const rows = await fetch(ids);
    return new Map(rows.filter(isVisible).map((row) => [row.id, row]));
  });
}

type Query<Value> = (db: Queryable, ids: Ids) => Promise<Map<string | undefined, Value>>;

/** For rows that hang on an object which the viewer has already been shown. It checks nothing. */
class DependentRows {
  readonly #db: Queryable;
  readonly #loaders = new Map<Query<unknown>, Loader<unknown>>();

  constructor(db: Queryable) {
    this.#db = db;
  }

  /** Calls that give the same function share one query. */
  find<Value>(query: Query<Value>, id: string | null | undefined): Promise<Value | null> {
    const loader = this.#loaders.get(query) ?? new Loader<unknown>((ids) => query(this.#db, ids));
    this.#loaders.set(query, loader);
    return loader.find(id) as Promise<Value | null>;
  }

  clear(): void {
    this.#loaders.clear();
  }
}

/** Every path to a row goes through these, so what the viewer may not see does not exist. */
export function createLoaders({ db, vault, catalog, apiKeys, auditLog }: Services, viewer: Viewer) {
  const isOwn = (row: { ownerId: string }): boolean => canSee(viewer, row);
  return {
    application: byId((ids: Ids) => applicationsById(db, ids), isOwn),
    run: byId((ids: Ids) => runsById(db, ids), isOwn),
    product: byId((ids) => catalog.productsById(ids)),
    dataKey: byId((ids) => vault.loadDataKeys(db, ids)),
    principal: byId(
      (ids) => principalsById(db, ids),
      ({ id }) => isOwn({ ownerId: id }),
    ),
    apiKey: byId(
      (ids) => apiKeys.byId(ids),
      ({ principalId }) => may(viewer, 'administer') || principalId === viewer.principal.id,
    ),
    case: byId((ids) => casesById(db, ids)),
    dependent: new DependentRows(db),
    record: new Loader((ids) => recordsOf(db, ids)),
    draft: byId(
      (ids: Ids) => draftsById(db, ids),
      () => may(viewer, 'inspect'),
    ),
    shadowOfDraft: new Loader(
      async (ids) => new Map((await shadowsOfDrafts(db, ids)).map((it) => [it.draftId, it])),
    ),
    versionsOfProduct: new Loader(async (ids) =>
      Map.groupBy(await catalog.versionsOf(ids), ({ productId }) => productId),
    ),
    auditEvent: new Loader<LogEntry>(async (ids) => {
      const entries = may(viewer, 'inspect') ? await entriesByEventId(db, ids) : [];
      return new Map(entries.map((entry) => [entry.event.id, entry]));
    }),
    eventsOfRun: new Loader(async (ids) => {
      await auditLog.catchUp();
      return Map.groupBy(await entriesOfRuns(db, ids), ({ event }) => event.run?.id);
    }),
  };
}

export type Loaders = ReturnType<typeof createLoaders>;

/** Call after a change, so that what follows is read afresh. */
export function clearLoaders(loaders: Loaders): void {
  for (const loader of Object.values(loaders)) loader.clear();
}
