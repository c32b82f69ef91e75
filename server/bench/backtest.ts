import { execFile } from 'node:child_process';
import { createWriteStream, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import { Caller } from './support/caller.ts';
import { Load } from './support/load.ts';
import { scratchPostgres } from './support/postgres.ts';
import { MAIN, serveLendgraph } from './support/processes.ts';

// Times the CLI, its start included, on invented `fintech` rows with repayment and two monitoring fields.
// Usage: node server/bench/backtest.ts [ROWS...]

const REPORT_USAGE = `data:text/javascript,process.on('exit', () =>
  console.error(JSON.stringify(process.resourceUsage())))`;

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [100_000, 1_000_000];
if (!sizes.every((size) => Number.isInteger(size) && size > 0)) {
  throw new Error('ROWS must be whole numbers');
}

function* invent(rows: number): Generator<string> {
  let seed = 1;
  const below = (limit: number) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % limit;
  };
  yield 'applicantId,country,kycPassed,incomeMonthly,requestedAmount,creditScore,age,race,sex,bad\n';
  for (let row = 1; row <= rows; row++) {
    const creditScore = 450 + below(400);
    const cells = [
      `applicant-${row}`,
      below(3) ? 'KE' : 'UG',
      below(50) > 0,
      (20_000 + below(20_000_000) / 100).toFixed(2),
      10_000 + below(900_000),
      creditScore,
      17 + below(50),
      `group ${below(5)}`,
      below(2) ? 'female' : 'male',
      below(2_000) > 1_100 + creditScore ? 1 : 0,
    ];
    yield `${cells.join(',')}\n`;
  }
}

async function measure(file: string, size: number, decisionsPerSecond: number) {
  const args = ['backtest', file, '--product', 'fintech', '--bad-column', 'bad', '--json'];
  const startedMs = performance.now();
  const run = await promisify(execFile)(process.execPath, [
    '--import',
    REPORT_USAGE,
    MAIN,
    ...args,
  ]);
  const seconds = (performance.now() - startedMs) / 1_000;
  const { rows, refused } = JSON.parse(run.stdout);
  if (rows !== size || refused !== 0) throw new Error(`Read ${rows} rows, and refused ${refused}`);
  const usage: NodeJS.ResourceUsage = JSON.parse(run.stderr.trim().split('\n').at(-1) ?? '');
  return {
    rows,
    'file MB': Math.round(statSync(file).size / 1e6),
    seconds: Number(seconds.toFixed(2)),
    'CPU seconds': Number(((usage.userCPUTime + usage.systemCPUTime) / 1e6).toFixed(2)),
    'rows a second': Math.round(rows / seconds),
    'times live': Math.round(rows / seconds / decisionsPerSecond),
    'peak MB': Math.round(usage.maxRSS / 1_024),
  };
}

async function liveRate(): Promise<number> {
  await using cleanup = new AsyncDisposableStack();
  const { url } = await (await scratchPostgres(cleanup)).newDatabase('live');
  const server = cleanup.use(await serveLendgraph(url));
  const load = new Load(cleanup.use(new Caller(server.url)).decide);
  await load.rate(5);
  return await load.rate(15);
}

const folder = mkdtempSync(join(tmpdir(), 'lendgraph-bench-'));
try {
  const live = await liveRate();
  console.log(`The live path decides ${Math.round(live)} applications a second.`);
  const results = [];
  for (const size of sizes) {
    const file = join(folder, 'loans.csv');
    await pipeline(invent(size), createWriteStream(file));
    results.push(await measure(file, size, live));
  }
  console.table(results);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
