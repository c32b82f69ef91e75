import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { API_KEY, Caller } from '../support/caller.ts';
import { Load, rounded } from '../support/load.ts';
import { scratchPostgres } from '../support/postgres.ts';
import { allSealed, MAIN, serveLendgraph } from '../support/processes.ts';
import { LIST_FILES, type Tally } from './measures.ts';

const SECONDS = 10;
const ROUNDS = 3;

/** Decisions a second on a server with no list and on one with both, taking turns. */
export async function measureRates(data: string, ordinary: Tally[]): Promise<object> {
  // A flagged name would wait for a person, and give no decision to count.
  const names = ordinary.flatMap(({ tried, wrong }) =>
    tried.filter((name) => !wrong.some((flagged) => flagged.startsWith(`${name} (`))),
  );
  await using cleanup = new AsyncDisposableStack();
  const { newDatabase } = await scratchPostgres(cleanup);

  async function start(
    name: string,
    files: string[],
  ): Promise<(seconds: number) => Promise<number>> {
    const { url, db } = await newDatabase(name);
    const server = cleanup.use(await serveLendgraph(url));
    if (files.length > 0) {
      const env = { LENDGRAPH_URL: server.url, LENDGRAPH_API_KEY: API_KEY };
      await promisify(execFile)(process.execPath, [MAIN, 'sanctions', 'load', ...files], { env });
    }
    const caller = cleanup.use(new Caller(server.url));
    let at = 0;
    const load = new Load((fields) => {
      // A prime stride, so that every kind of name comes up in a short run.
      at = (at + 997) % names.length;
      return caller.decide({ ...fields, fullName: names[at] ?? '' });
    });
    await load.rate(SECONDS, () => allSealed(db));
    return (seconds) => load.rate(seconds, () => allSealed(db));
  }

  const plain = await start('plain', []);
  const screened = await start(
    'screened',
    LIST_FILES.map((name) => join(data, 'sanctions', name)),
  );
  let [withoutLists, withLists] = [0, 0];
  for (let round = 0; round < ROUNDS; round++) {
    withoutLists += (await plain(SECONDS)) / ROUNDS;
    withLists += (await screened(SECONDS)) / ROUNDS;
  }
  return {
    withoutLists: rounded(withoutLists),
    withLists: rounded(withLists),
    percentLost: rounded(100 * (1 - withLists / withoutLists)),
  };
}
