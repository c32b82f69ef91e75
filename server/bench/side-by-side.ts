// npm run bench [-- --json] [-- --seconds N]. See docs/performance.md.
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { sql } from 'drizzle-orm';
import { HEAP_FLAGS } from '../src/cli/heap.ts';
import { Caller } from './support/caller.ts';
import { measureCeiling } from './support/ceiling.ts';
import { type Figures, figuresOf, Load, rounded } from './support/load.ts';
import { scratchPostgres } from './support/postgres.ts';
import { allSealed, type Served, serve, serveLendgraph } from './support/processes.ts';

const { values } = parseArgs({
  options: { json: { type: 'boolean' }, seconds: { type: 'string', default: '18' } },
});
const seconds = Number(values.seconds);
if (!(seconds > 0)) throw new Error('--seconds must be a number above 0');

await using cleanup = new AsyncDisposableStack();
const { newDatabase } = await scratchPostgres(cleanup);

async function start(name: string, launch: (databaseUrl: string) => Promise<Served>) {
  const { url, db } = await newDatabase(name);
  const server = cleanup.use(await launch(url));
  return { db, load: new Load(cleanup.use(new Caller(server.url)).decide) };
}

function startStock(name: string, env: NodeJS.ProcessEnv) {
  const script = fileURLToPath(new URL('stock.ts', import.meta.url));
  return start(name, (DATABASE_URL) => serve([...HEAP_FLAGS, script], { DATABASE_URL, ...env }));
}

console.error(`Measuring five set-ups, for about ${13 * seconds} s in all...`);
const ceiling = await measureCeiling(seconds / 2);
const ours = await start('side_by_side', serveLendgraph);
const setUps = [
  await startStock('stock', {}),
  await startStock('stock_exit', { DURABILITY: 'exit' }),
  await startStock('stock_trimmed', { GRAPH: 'trimmed' }),
  { ...ours, settle: () => allSealed(ours.db) },
];
const figures = await figuresOf(setUps, seconds);
const [stock, exit, trimmed, lendgraph] = figures as [Figures, Figures, Figures, Figures];

for (const { db, load } of setUps) {
  const [row] = await db.execute(sql`select count(outcome)::int as stored from applications`);
  if (row?.stored !== load.decided) {
    throw new Error(`${load.decided} decisions were answered, and ${row?.stored} are stored`);
  }
}

if (values.json) {
  console.log(JSON.stringify({ lendgraph, stock: { ...stock, exit, trimmed }, ceiling }));
} else {
  const others = { stock, 'stock, "exit" mode': exit, 'stock, trimmed LangGraph': trimmed };
  console.table({ lendgraph, ...others, ceiling });
  for (const [name, other] of Object.entries(others)) {
    const times = rounded(lendgraph.decisionsPerSecond / other.decisionsPerSecond);
    console.log(`Lendgraph decides ${times} times as many as ${name}.`);
  }
}
