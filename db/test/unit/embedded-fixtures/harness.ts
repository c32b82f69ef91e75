import { type ChildProcess, execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import postgres from 'postgres';
import { onTestFinished, vi } from 'vitest';
import {
  type EmbeddedPostgresOptions,
  startEmbeddedPostgres,
} from '../../../src/embedded/index.ts';
import { clusterName } from '../../../src/embedded/processes.ts';
import { shutDown } from '../../../src/embedded/shutdown.ts';

export const IS_ROOT = process.geteuid?.() === 0;

/** A private folder with a space in its name, removed when the test ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'lendgraph test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

export function newDataDir(): string {
  return join(scratchFolder(), 'data');
}

export async function start(options: EmbeddedPostgresOptions) {
  const database = await startEmbeddedPostgres(options);
  onTestFinished(() => database.stop());
  return database;
}

/** Starts `server.ts` as the leader of a process group, as a shell would. */
export function spawnServer(
  dataDir: string,
  options: { env?: Record<string, string>; moduleUrl?: string } = {},
) {
  const args = ['--expose-gc', join(import.meta.dirname, 'server.ts'), dataDir];
  const child = spawn(process.execPath, options.moduleUrl ? [...args, options.moduleUrl] : args, {
    detached: true,
    env: { ...process.env, ...options.env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(async () => {
    await end(child, 'SIGKILL');
    const clusterDir = join(dataDir, 'postgres');
    if (existsSync(clusterDir)) await shutDown(clusterName(clusterDir));
  });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  return { child, nextLine: async () => String((await lines.next()).value) };
}

export async function startServer(...args: Parameters<typeof spawnServer>) {
  const server = spawnServer(...args);
  const url = await server.nextLine();
  if (!url.startsWith('postgres://')) throw new Error(url);
  return { ...server, url };
}

export async function end(child: ChildProcess, signal: NodeJS.Signals): Promise<void> {
  if (child.exitCode !== null || child.signalCode !== null) return;
  child.kill(signal);
  await once(child, 'exit');
}

export async function query(url: string, text: string, parameters: string[] = []) {
  const sql = postgres(url, { max: 1, onnotice: () => {} });
  try {
    return [...(await sql.unsafe(text, parameters))];
  } finally {
    await sql.end({ timeout: 0 });
  }
}

export function postmasterPid(dataDir: string): number {
  return Number.parseInt(readFileSync(join(dataDir, 'postgres/postmaster.pid'), 'utf8'), 10);
}

/** A process's state letter (`Z` for a zombie), or nothing if there is no such process. */
export function stateOf(pid: number): string {
  if (process.platform !== 'linux') {
    return spawnSync('ps', ['-o', 'state=', '-p', String(pid)], { encoding: 'utf8' })
      .stdout.trim()
      .slice(0, 1);
  }
  try {
    return /^State:\s+(\w)/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? '';
  } catch {
    return '';
  }
}

export function isRunning(pid: number): boolean {
  return !['', 'Z', 'X'].includes(stateOf(pid));
}

export function until<T>(condition: () => T | Promise<T>) {
  return vi.waitUntil(condition, { timeout: 60_000, interval: 10 });
}

export function uidOf(user: string): number {
  return Number(execFileSync('id', ['-u', user], { encoding: 'utf8', stdio: 'pipe' }));
}
