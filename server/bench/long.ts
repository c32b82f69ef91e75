// npm run bench:long [-- --json] [-- --runs N]. See docs/performance.md.
import { parseArgs } from 'node:util';
import { copyHistory, vacuum } from './long/history.ts';
import { timeLists } from './long/lists.ts';
import { refer } from './long/referrals.ts';
import { measureSockets } from './long/sockets.ts';
import { databaseBytes, residentMegabytes } from './long/usage.ts';
import { Caller } from './support/caller.ts';
import { CALLERS, Load, rounded } from './support/load.ts';
import { scratchPostgres } from './support/postgres.ts';
import { allSealed, serveLendgraph } from './support/processes.ts';

const STEPS = 10;
const REFERRED_SHARE = 0.02;
const COPIES = 4;

const { values } = parseArgs({
  options: { json: { type: 'boolean' }, runs: { type: 'string', default: '100000' } },
});
const runs = Number(values.runs);
if (!(runs > 0 && runs % 1_000 === 0)) throw new Error('--runs must be a multiple of 1,000');

await using cleanup = new AsyncDisposableStack();
const { newDatabase } = await scratchPostgres(cleanup);
const { url, db } = await newDatabase('long');
const server = cleanup.use(await serveLendgraph(url));
const caller = cleanup.use(new Caller(server.url));
const load = new Load(caller.decide);
const emptyBytes = await databaseBytes(db);

/** A tenth of the runs, some of which stay waiting for a reviewer. */
async function grow(step: number) {
  const referred = (runs / STEPS) * REFERRED_SHARE;
  let left = runs / STEPS - referred;
  const startedMs = performance.now();
  await refer(caller, referred);
  await load.while(CALLERS, () => left-- > 0);
  const megabytes = await residentMegabytes(server.url);
  await allSealed(db);
  const perSecond = rounded(runs / STEPS / ((performance.now() - startedMs) / 1_000));
  console.error(`${(runs / STEPS) * step} runs: ${megabytes} MB, ${perSecond} a second`);
  return { runs: (runs / STEPS) * step, megabytes, perSecond };
}

const growth = [];
for (let step = 1; step <= STEPS / 2; step += 1) growth.push(await grow(step));
await vacuum(db);
const few = await timeLists(caller);
for (let step = STEPS / 2 + 1; step <= STEPS; step += 1) growth.push(await grow(step));
const bytesPerDecision = Math.round(((await databaseBytes(db)) - emptyBytes) / runs);

await copyHistory(db, COPIES);
await vacuum(db);
const many = await timeLists(caller);
const lists = [...few].map(([list, fewMs]) => {
  const manyMs = many.get(list) ?? Number.NaN;
  return { list, fewMs, manyMs, times: rounded(manyMs / fewMs) };
});
const sockets = await measureSockets(server.url, caller, db, runs / 100);

if (values.json) {
  console.log(JSON.stringify({ growth, bytesPerDecision, lists, sockets }));
} else {
  console.table(growth);
  console.log(`${bytesPerDecision} bytes are stored for a decision.`);
  console.log(`Few is ${runs / 2} applications, and many is ${runs * (COPIES + 1)}.`);
  console.table(lists);
  console.table(sockets);
}
