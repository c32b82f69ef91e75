import { setTimeout as sleep } from 'node:timers/promises';
import type { Queryable } from '@lendgraph/db';
import type { Caller } from '../access/viewer.ts';
import type { Applicants } from '../applications/applicants.ts';
import type { AuditLog } from '../audit/audit-log.ts';
import type { Vault } from '../keys/vault.ts';
import type { Result } from '../support/errors.ts';
import type { Logger } from '../support/logger.ts';
import type { ScreeningPort } from '../workflows/underwriting/index.ts';
import { birthYearIn } from './births.ts';
import { FRESH_MS, type IndexedList, LiveLists } from './live-lists.ts';
import { type Match, toMatch } from './match.ts';
import { searchLists } from './names/search.ts';
import { type Word, wordsOf } from './names/words.ts';
import type { ListFile } from './readers/list-file.ts';
import { type ReadingOptions, readLists } from './readers/read-lists.ts';
import type { SanctionsList } from './store.ts';
import { type Loaded, publishLists, retireList } from './versions.ts';

export interface SanctionsParts {
  db: Queryable;
  vault: Vault;
  log: Logger;
  auditLog: AuditLog;
  applicants: Applicants;
}

export interface LoadOptions extends ReadingOptions {
  allowsShorter?: boolean;
}

function matchesIn(lists: IndexedList[], words: Word[], birthDate: unknown): Match[] {
  return searchLists(lists, words, birthYearIn(birthDate)).map(toMatch);
}

/** The sanctions lists, and screening against them. */
export class Sanctions implements ScreeningPort {
  readonly #parts: SanctionsParts;
  readonly #live: LiveLists;
  #lastLoad: Promise<unknown> = Promise.resolve();

  constructor(parts: SanctionsParts) {
    this.#parts = parts;
    this.#live = new LiveLists(parts);
  }

  async screen(applicationId: string): ReturnType<ScreeningPort['screen']> {
    const lists = await this.#live.current();
    if (lists.length === 0) return { lacking: 'list' };
    const { fullName, dateOfBirth } = await this.#parts.applicants.fieldsOf(applicationId);
    const words = wordsOf(String(fullName ?? ''));
    if (words.length === 0) return { lacking: 'name' };
    const listVersions = lists.map(({ version }) => version.id);
    return { listVersions, matches: matchesIn(lists, words, dateOfBirth) };
  }

  /** The parties that would hold an application of this name and birth date. */
  async search(name: string, birthDate: string | null): Promise<Match[]> {
    return matchesIn(await this.#live.current(), wordsOf(name), birthDate);
  }

  async load(files: ListFile[], options: LoadOptions, caller: Caller): Promise<Loaded[]> {
    // One at a time, as reading takes several times a file's size in memory.
    const loading = this.#lastLoad.then(async () => {
      const lists = await readLists(files, options);
      return publishLists(this.#parts, lists, options.allowsShorter ?? false, caller);
    });
    this.#lastLoad = loading.catch(() => {});
    const loaded = await loading;
    await this.#takeEffect();
    return loaded;
  }

  async retire(id: string, comment: string, caller: Caller): Promise<Result<SanctionsList>> {
    const result = await retireList(this.#parts, id, comment, caller);
    if (result.value) await this.#takeEffect();
    return result;
  }

  stop(): Promise<void> {
    return this.#live.stop();
  }

  /** Returns once no server can screen on the lists as they were. */
  async #takeEffect(): Promise<void> {
    this.#parts.auditLog.appended();
    // The change is stored, and the poll reports a refresh that fails.
    await Promise.allSettled([sleep(FRESH_MS), this.#live.refresh()]);
  }
}
