import type { Queryable } from '@lendgraph/db';
import type { Vault } from '../keys/vault.ts';
import type { Logger } from '../support/logger.ts';
import { Poller } from '../support/poller.ts';
import { IndexBuilder } from './names/index-builder.ts';
import type { NameIndex } from './names/name-index.ts';
import { liveLists, partiesOf, type SanctionsList } from './store.ts';

export interface IndexedList {
  version: SanctionsList;
  index: NameIndex;
}

/** No server screens on older knowledge than this, so a change is in force everywhere after it. */
export const FRESH_MS = 1_000;
const POLL_MS = 400;

/** This server's index of each live list. A poll keeps it fresh, so a screening makes no query. */
export class LiveLists {
  readonly #db: Queryable;
  readonly #vault: Vault;
  readonly #poller: Poller;
  #lists: IndexedList[] = [];
  #askedAtMs = -Infinity;
  #refreshing: Promise<void> | null = null;

  constructor({ db, vault, log }: { db: Queryable; vault: Vault; log: Logger }) {
    this.#db = db;
    this.#vault = vault;
    this.#poller = new Poller({
      step: () => this.refresh().then(() => false),
      intervalMs: POLL_MS,
      restMs: 0,
      onError: (err) => log.error({ err }, 'Reading the sanctions lists failed'),
    });
  }

  /** It waits while a new version is being indexed, and throws if the lists cannot be read. */
  async current(): Promise<IndexedList[]> {
    const oldestMs = performance.now() - FRESH_MS;
    // Twice at most: the refresh under way may have begun too early, but the next cannot have.
    while (this.#askedAtMs < oldestMs) await this.refresh();
    return this.#lists;
  }

  refresh(): Promise<void> {
    this.#refreshing ??= this.#read().finally(() => {
      this.#refreshing = null;
    });
    return this.#refreshing;
  }

  stop(): Promise<void> {
    return this.#poller.stop();
  }

  async #read(): Promise<void> {
    const askedAtMs = performance.now();
    const lists: IndexedList[] = [];
    for (const version of await liveLists(this.#db)) {
      const known = this.#lists.find((list) => list.version.id === version.id);
      lists.push(known ?? { version, index: await this.#indexOf(version) });
    }
    this.#lists = lists;
    this.#askedAtMs = askedAtMs;
  }

  async #indexOf(version: SanctionsList): Promise<NameIndex> {
    const [key] = await this.#vault.loadDataKeys(this.#db, [version.id]);
    if (!key) throw new Error(`The key of the sanctions list ${version.name} is lost.`);
    const builder = new IndexBuilder();
    for await (const parties of partiesOf(this.#db, key, version)) {
      for (const party of parties) builder.add(party);
    }
    return builder.build();
  }
}
