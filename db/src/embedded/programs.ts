import { type ChildProcess, spawn } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { type Account, runAs } from './account.ts';
import { failure } from './log.ts';

/** What it takes to run a Postgres program. */
export interface Runtime {
  binDir: string;
  account: Account | undefined;
  logFile: string;
}

export interface Invocation {
  program: 'initdb' | 'postgres';
  clusterDir: string;
  args: string[];
  /** Secrets travel here, where other users cannot list them. */
  input?: string;
}

export interface Program {
  child: ChildProcess;
  /** Resolves with how it ended. Never rejects. */
  ended: Promise<string>;
}

const RUN_TIMEOUT_MS = 5 * 60_000;

export function spawnProgram(runtime: Runtime, invocation: Invocation): Program {
  const { program, clusterDir, args, input } = invocation;
  // The child enters `cwd` before it gives up root. Naming the folder through /proc then spares it
  // the walk through parents that it may not enter.
  const path = runtime.account && process.platform === 'linux' ? '/proc/self/cwd' : clusterDir;
  const options = runAs(runtime.account);
  // A file, unlike a pipe, still takes writes after we are killed.
  const log = openSync(runtime.logFile, 'a', 0o600);
  try {
    const child = spawn(join(runtime.binDir, program), args, {
      ...options,
      env: { ...options.env, PGDATA: path },
      cwd: clusterDir,
      // Ctrl-C goes to the terminal's process group. The server needs Postgres while it drains.
      detached: true,
      stdio: [input === undefined ? 'ignore' : 'pipe', 'ignore', log],
    });
    // A program that dies before it has read its input is reported by how it ended.
    child.stdin?.on('error', () => {}).end(input);
    const ended = new Promise<string>((resolve) => {
      child.on('error', (error) => resolve(error.message));
      child.on('exit', (code, signal) =>
        resolve(signal ? `signal ${signal}` : `exit code ${code}`),
      );
    });
    return { child, ended };
  } finally {
    closeSync(log);
  }
}

/** Runs a program to its end. `purpose` completes "Postgres could not ...". */
export async function runProgram(
  runtime: Runtime,
  purpose: string,
  invocation: Invocation,
): Promise<void> {
  const { child, ended } = spawnProgram(runtime, invocation);
  const timer = setTimeout(() => child.kill('SIGKILL'), RUN_TIMEOUT_MS);
  const ending = await ended;
  clearTimeout(timer);
  if (child.exitCode === 0) return;
  const cause = child.killed ? 'it timed out' : ending;
  throw failure(`Postgres could not ${purpose} (${cause}).`, runtime.logFile);
}
