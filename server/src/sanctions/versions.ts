import { type Queryable, sanctionsLists } from '@lendgraph/db';
import { and, desc, eq, sql } from 'drizzle-orm';
import { v7 as newId } from 'uuid';
import { type Caller, causeOf } from '../access/viewer.ts';
import { appendEvent } from '../audit/append.ts';
import type { Vault } from '../keys/vault.ts';
import { accepted, OperatorError, type Result, refused, refusedAll } from '../support/errors.ts';
import { checkComment } from '../support/text.ts';
import { MAX_LIVE_NAMES } from './readers/list-file.ts';
import { countNames, type ReadList } from './readers/read-lists.ts';
import { listsById, liveLists, type SanctionsList, storeParties } from './store.ts';

export interface Loaded {
  list: SanctionsList;
  /** False if the live version already holds just this. */
  isNew: boolean;
  warnings: string[];
}

interface Parts {
  db: Queryable;
  vault: Vault;
}

/** Each costs every screening some time. */
const MAX_LIVE_LISTS = 20;
/** Lists grow. One that has lost more than this share of its names is worth a second look. */
const NOTABLE_LOSS = 0.1;

const namesOf = ({ entryCount, aliasCount }: SanctionsList) => entryCount + aliasCount;
const lockLists = (tx: Queryable) =>
  tx.execute(sql`select pg_advisory_xact_lock(hashtext('lendgraph.sanctions'))`);

/** Makes each the live version of its list: all of them, or none. */
export function publishLists(
  { db, vault }: Parts,
  lists: ReadList[],
  allowsShorter: boolean,
  caller: Caller,
): Promise<Loaded[]> {
  return db.transaction(async (tx) => {
    await lockLists(tx);
    const before = await liveLists(tx);
    const loaded: Loaded[] = [];
    for (const read of lists) {
      const live = before.find(({ name }) => name === read.name);
      const warnings = [...read.warnings, ...checkLoss(read, live, allowsShorter)];
      const isRepeat = live?.contentHash === read.contentHash;
      const list = isRepeat ? live : await addVersion(tx, vault, read, caller);
      loaded.push({ list, isNew: !isRepeat, warnings });
    }
    const after = await liveLists(tx);
    const names = after.reduce((sum, list) => sum + namesOf(list), 0);
    if (after.length > MAX_LIVE_LISTS || names > MAX_LIVE_NAMES) {
      throw new OperatorError(
        `At most ${MAX_LIVE_LISTS} lists can be live, with ${MAX_LIVE_NAMES} names and aliases ` +
          `in all. This would make ${after.length} with ${names}. Retire one first.`,
      );
    }
    return loaded;
  });
}

function checkLoss(read: ReadList, live: SanctionsList | undefined, isAllowed: boolean): string[] {
  if (!live || countNames(read) >= namesOf(live) * (1 - NOTABLE_LOSS)) return [];
  const loss = `It has ${countNames(read)} names and aliases, where version ${live.version} had ${namesOf(live)}.`;
  if (isAllowed || !read.mayBeCut) return [loss];
  throw new OperatorError(
    `${read.name} looks cut short. ${loss} Download sdn.csv and alt.csv again and load them ` +
      'together, or allow a shorter list (--allow-shorter).',
  );
}

async function addVersion(
  tx: Queryable,
  vault: Vault,
  read: ReadList,
  caller: Caller,
): Promise<SanctionsList> {
  const { name, source, files, parties, contentHash, publishedOn = null } = read;
  const isNamed = eq(sanctionsLists.name, name);
  const loadedAt = new Date();
  await tx
    .update(sanctionsLists)
    .set({ status: 'REPLACED', endedAt: loadedAt })
    .where(and(isNamed, eq(sanctionsLists.status, 'LIVE')));
  const [last] = await tx
    .select()
    .from(sanctionsLists)
    .where(isNamed)
    .orderBy(desc(sanctionsLists.version))
    .limit(1);
  const version = (last?.version ?? 0) + 1;
  const counts = { entryCount: parties.length, aliasCount: countNames(read) - parties.length };
  const facts = { name, version, source, files, publishedOn, ...counts };
  const own = { id: newId(), contentHash, loadedBy: caller.principal.id, loadedAt };
  const list: SanctionsList = { ...facts, ...own, status: 'LIVE', endedAt: null };
  const dataKey = vault.newDataKey(list.id);
  await vault.storeDataKeys(tx, [dataKey]);
  await tx.insert(sanctionsLists).values(list);
  await storeParties(tx, dataKey.key, parties);
  const data = { list: list.id, ...facts };
  await appendEvent(tx, { type: 'sanctions.list_loaded', cause: causeOf(caller), data });
  return list;
}

export async function retireList(
  { db, vault }: Parts,
  id: string,
  comment: string,
  caller: Caller,
): Promise<Result<SanctionsList>> {
  const faults = checkComment(comment, true);
  if (faults.length > 0) return refusedAll(faults);
  return db.transaction(async (tx) => {
    await lockLists(tx);
    const list = (await listsById(tx, [id])).get(id);
    if (!list) return refused('NOT_FOUND', 'id', 'There is no such list.');
    if (list.status !== 'LIVE') return refused('CONFLICT', 'id', 'This version is no longer live.');
    const ended = { status: 'RETIRED', endedAt: new Date() } as const;
    await tx.update(sanctionsLists).set(ended).where(eq(sanctionsLists.id, id));
    const [key] = await vault.loadDataKeys(tx, [id]);
    await appendEvent(tx, {
      type: 'sanctions.list_retired',
      cause: causeOf(caller),
      data: { list: id, name: list.name, version: list.version },
      private: key && { key, data: { comment } },
    });
    return accepted({ ...list, ...ended });
  });
}
