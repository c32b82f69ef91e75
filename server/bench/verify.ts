import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { startEmbeddedPostgres } from '@lendgraph/db/embedded';
import { sql } from 'drizzle-orm';
import { logSize } from '../src/audit/seal.ts';
import { startServer } from '../src/server.ts';
import { readSettings } from '../src/settings.ts';
import { createLogger } from '../src/support/logger.ts';
import { MAIN } from './support/processes.ts';

// Fills a log by deciding real applications, then times the CLI on it.
// Usage: node server/bench/verify.ts [EVENTS]

const API_KEY = 'benchmark-key';
const IN_FLIGHT = 200;
const WAIT_MS = 60_000;
const REPORT_MEMORY = `data:text/javascript,process.on('exit', () =>
  console.error('peak', process.resourceUsage().maxRSS))`;

const wanted = Number(process.argv[2] ?? 1_000_000);
if (!Number.isInteger(wanted) || wanted < 1) throw new Error('EVENTS must be a whole number');

await using cleanup = new AsyncDisposableStack();
const folder = mkdtempSync(join(tmpdir(), 'lendgraph-bench-'));
cleanup.defer(() => rmSync(folder, { recursive: true, force: true }));
const postgres = await startEmbeddedPostgres({ dataDir: folder, settings: { fsync: 'off' } });
cleanup.defer(() => postgres.stop());
const env = { DATABASE_URL: postgres.url, MASTER_KEY: randomBytes(32).toString('base64') };

async function fill(): Promise<number> {
  const settings = readSettings({ ...env, PORT: '0', ADMIN_API_KEY: API_KEY });
  const server = await startServer(settings, { log: createLogger('error'), onFirstAdmin() {} });
  await using _ = { [Symbol.asyncDispose]: server.stop };
  const { db, intake, engine, apiKeys, auditLog } = server.services;
  const viewer = await apiKeys.authenticate(API_KEY);
  if (!viewer) throw new Error('The key was not accepted');
  const decide = async (_: unknown, turn: number): Promise<void> => {
    const fields = {
      applicantId: `applicant-${turn}`,
      country: 'KE',
      kycPassed: true,
      incomeMonthly: 120_000,
      requestedAmount: 300_000,
      creditScore: 450 + 2 * turn,
    };
    const caller = { ...viewer, correlationId: randomBytes(16).toString('hex') };
    const { value, userErrors } = await intake.submit({ product: 'fintech', fields }, caller);
    if (!value) throw new Error(JSON.stringify(userErrors));
    await engine.waitFor(value.runId, WAIT_MS);
  };
  while ((await logSize(db)) < wanted) {
    await Promise.all(Array.from({ length: IN_FLIGHT }, decide));
  }
  await auditLog.catchUp();
  await db.execute(sql`vacuum analyze`);
  return logSize(db);
}

/** Prints the time and peak memory of the command's own process, which leaves out Postgres'. */
async function measure(label: string, args: string[], given: object = env): Promise<string> {
  const started = performance.now();
  const child = spawn(process.execPath, ['--import', REPORT_MEMORY, MAIN, 'audit', ...args], {
    env: { ...given },
  });
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  if (code !== 0) throw new Error(`${label} failed:\n${stdout}${stderr}`);
  const seconds = ((performance.now() - started) / 1000).toFixed(1);
  const megabytes = Math.round(Number(/peak (\d+)/.exec(stderr)?.[1]) / 1024);
  console.log(`${label.padEnd(22)} ${seconds.padStart(6)} s ${String(megabytes).padStart(5)} MB`);
  return stdout.trim();
}

console.log(`Deciding applications until the log has ${wanted} events...`);
console.log(`${await fill()} events`);
const [file, checkpoint] = [join(folder, 'log.jsonl'), join(folder, 'checkpoint')];
const key = await measure('public-key', ['public-key']);
await measure('export', ['export', '--out', file, '--checkpoint-out', checkpoint]);
const trusted = ['--key', key, '--checkpoint', checkpoint];
await measure('verify the export', ['verify', file, ...trusted], {});
await measure('verify the database', ['verify', ...trusted]);
await measure('replay', ['replay']);
console.log(`The export has ${Math.round(statSync(file).size / 2 ** 20)} MB.`);
