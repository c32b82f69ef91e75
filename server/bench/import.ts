// node server/bench/import.ts [--rows N] [--json]. See docs/performance.md.
import { execFile } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parseArgs, promisify } from 'node:util';
import { sql } from 'drizzle-orm';
import { API_KEY } from './support/caller.ts';
import { fintechCases } from './support/cases.ts';
import { measureCeiling } from './support/ceiling.ts';
import { rounded } from './support/load.ts';
import { scratchPostgres } from './support/postgres.ts';
import { allSealed, MAIN, serveLendgraph } from './support/processes.ts';

const WARM_UP_ROWS = 3_000;
const CEILING_SECONDS = 10;

const { values } = parseArgs({
  options: { json: { type: 'boolean' }, rows: { type: 'string', default: '20000' } },
});
const rows = Number(values.rows);
if (!Number.isInteger(rows) || rows < 1) throw new Error('--rows must be a whole number above 0');

await using cleanup = new AsyncDisposableStack();
const { folder, newDatabase } = await scratchPostgres(cleanup);
const ceiling = (await measureCeiling(CEILING_SECONDS)).decisionsPerSecond;
const { url, db } = await newDatabase('import');
const server = cleanup.use(await serveLendgraph(url));

/** From the command's start until the last event is sealed. Throws unless every count is right. */
async function secondsToImport(count: number): Promise<number> {
  const cases = fintechCases().take(count).toArray();
  const lines = [
    Object.keys(cases[0]?.fields ?? {}),
    ...cases.map(({ fields }) => Object.values(fields)),
  ];
  const path = join(folder, `${count}.csv`);
  await writeFile(path, lines.join('\n'));
  const stored = async () =>
    Number((await db.execute(sql`select count(outcome) from applications`))[0]?.count);
  const before = await stored();

  const startedAt = performance.now();
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [MAIN, 'import', path, '--product', 'fintech', '--json'],
    { env: { LENDGRAPH_URL: server.url, LENDGRAPH_API_KEY: API_KEY } },
  );
  await allSealed(db);
  const seconds = (performance.now() - startedAt) / 1_000;

  const approved = cases.filter(({ outcome }) => outcome === 'APPROVED').length;
  const summary = JSON.parse(stdout);
  const isRight = summary.approved === approved && summary.declined === count - approved;
  if (!isRight || (await stored()) - before !== count) throw new Error(`A wrong result: ${stdout}`);
  return seconds;
}

await secondsToImport(rows === WARM_UP_ROWS ? WARM_UP_ROWS + 1 : WARM_UP_ROWS);
const rowsPerSecond = rounded(rows / (await secondsToImport(rows)));
const percentOfCeiling = rounded((100 * rowsPerSecond) / ceiling);
console.log(
  values.json
    ? JSON.stringify({ rows, rowsPerSecond, ceiling, percentOfCeiling })
    : `${rows} rows at ${rowsPerSecond} a second: ${percentOfCeiling}% of the ceiling, ${ceiling}.`,
);
