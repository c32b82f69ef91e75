import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { toArguments } from './cluster.ts';
import { failure, LOG_SETTINGS, lastLogLines } from './log.ts';
import { readPidFile } from './pid-file.ts';
import { clusterName } from './processes.ts';
import { type Program, type Runtime, spawnProgram } from './programs.ts';
import { shutDown } from './shutdown.ts';

export const HOST = '127.0.0.1';

export interface Postmaster extends Program {
  name: string;
  port: number;
}

// Long, because a start after a crash first replays the write-ahead log.
const READY_TIMEOUT_MS = 10 * 60_000;
const POLL_MS = 20;
const MAX_ATTEMPTS = 3;

/** Starts Postgres on a free port, and resolves once it accepts connections. */
export async function startPostmaster(
  runtime: Runtime,
  clusterDir: string,
  settings: Record<string, string>,
): Promise<Postmaster> {
  const name = clusterName(clusterDir);
  for (let attempt = 1; ; attempt++) {
    const port = await findFreePort();
    const args = toArguments({
      ...settings,
      ...LOG_SETTINGS,
      cluster_name: name,
      listen_addresses: HOST,
      port: String(port),
      unix_socket_directories: '',
    });
    const program = spawnProgram(runtime, { program: 'postgres', clusterDir, args });
    const fault = await waitUntilReady(program, clusterDir);
    if (!fault) return { ...program, name, port };
    await shutDown(name);
    // Someone else can take the port between our look and Postgres' bind.
    const lostPort = lastLogLines(runtime.logFile).some((line) => line.includes('could not bind'));
    if (!lostPort || attempt === MAX_ATTEMPTS) {
      throw failure(`Postgres could not start (${fault}).`, runtime.logFile);
    }
  }
}

/** Resolves with why it did not become ready, or with `undefined`. */
async function waitUntilReady(program: Program, clusterDir: string): Promise<string | undefined> {
  const deadline = performance.now() + READY_TIMEOUT_MS;
  while (performance.now() < deadline) {
    const ending = await Promise.race([program.ended, sleep(POLL_MS, undefined)]);
    if (ending) return ending;
    const state = readPidFile(clusterDir);
    if (state?.isReady && state.pid === program.child.pid) return undefined;
  }
  return 'it timed out';
}

async function findFreePort(): Promise<number> {
  const server = createServer().listen(0, HOST);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
