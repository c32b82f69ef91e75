// npm run bench [-- --json] [-- --seconds N]. See docs/performance.md.
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { sql } from 'drizzle-orm';
import { Caller } from './support/caller.ts';
import { measureCeiling } from './support/ceiling.ts';
import { type Figures, Load, rounded } from './support/load.ts';
import { type Database, scratchPostgres } from './support/postgres.ts';
import { allSealed, type Served, serve, serveLendgraph } from './support/processes.ts';

const { values } = parseArgs({
  options: { json: { type: 'boolean' }, seconds: { type: 'string', default: '20' } },
});
const seconds = Number(values.seconds);
if (!(seconds > 0)) throw new Error('--seconds must be a number above 0');

async function measure(
  { url }: Served,
  { db }: Database,
  settle?: () => Promise<void>,
): Promise<Figures> {
  using caller = new Caller(url);
  const load = new Load(caller.decide);
  const figures = await load.figures(seconds, settle);
  const [row] = await db.execute<{ stored: number }>(
    sql`select count(outcome)::int as stored from applications`,
  );
  if (row?.stored !== load.decided) {
    throw new Error(`${load.decided} decisions were answered, and ${row?.stored} are stored`);
  }
  return figures;
}

async function measureLendgraph(database: Database): Promise<Figures> {
  await using server = await serveLendgraph(database.url);
  return await measure(server, database, () => allSealed(database.db));
}

async function measureStock(database: Database, DURABILITY: string): Promise<Figures> {
  const script = fileURLToPath(new URL('stock.ts', import.meta.url));
  await using server = await serve([script], { DATABASE_URL: database.url, DURABILITY });
  return await measure(server, database);
}

await using cleanup = new AsyncDisposableStack();
const { newDatabase } = await scratchPostgres(cleanup);
console.error(`Measuring four set-ups, for ${2 * seconds} s each...`);
const ceiling = await measureCeiling(seconds);
const sync = await measureStock(await newDatabase('stock_sync'), 'sync');
const exit = await measureStock(await newDatabase('stock_exit'), 'exit');
const lendgraph = await measureLendgraph(await newDatabase('side_by_side'));

if (values.json) {
  console.log(JSON.stringify({ lendgraph, stock: { ...sync, exit }, ceiling }));
} else {
  console.table({ lendgraph, stock: sync, 'stock, "exit" mode': exit, ceiling });
  const times = (other: Figures): number =>
    rounded(lendgraph.decisionsPerSecond / other.decisionsPerSecond);
  console.log(
    `Lendgraph decides ${times(sync)} times as many as stock, and ${times(exit)} times its "exit" mode.`,
  );
}
