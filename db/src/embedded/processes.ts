import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';

export interface ClusterProcess {
  pid: number;
  isPostmaster: boolean;
}

interface PostgresProcess {
  pid: number;
  command: string;
}

const PS_TIMEOUT_MS = 10_000;
const PS_MAX_BYTES = 64 * 1024 * 1024;

/**
 * The `cluster_name` that marks a folder's processes, in the postmaster's arguments and in its
 * children's titles. It follows the folder through a rename, and a copy gets another.
 */
export function clusterName(clusterDir: string): string {
  const { dev, ino } = statSync(clusterDir, { bigint: true });
  return `lendgraph-${dev}-${ino}`;
}

/**
 * The live processes of a cluster. The pid in `postmaster.pid` is no evidence: by now it may be
 * anyone's. A zombie has no command line, so it is never listed.
 */
export function findClusterProcesses(name: string): ClusterProcess[] {
  const candidates = process.platform === 'linux' ? listFromProc() : listFromPs();
  return candidates.flatMap(({ pid, command }) => {
    const isPostmaster = command.split(' ').includes(`cluster_name=${name}`);
    const isChild = command.startsWith(`postgres: ${name}: `);
    return isPostmaster || isChild ? [{ pid, isPostmaster }] : [];
  });
}

/** Whether a Postgres works in this folder, whoever started it. False where /proc will not say. */
export function isPostgresIn(clusterDir: string, pid: number): boolean {
  try {
    return isPostgres(pid) && clusterName(`/proc/${pid}/cwd`) === clusterName(clusterDir);
  } catch {
    return false;
  }
}

function isPostgres(pid: number): boolean {
  return readFileSync(`/proc/${pid}/comm`, 'utf8') === 'postgres\n';
}

// Slim container images have no `ps`.
function listFromProc(): PostgresProcess[] {
  const pids = readdirSync('/proc').map(Number).filter(Number.isInteger);
  return pids.flatMap((pid) => {
    try {
      if (!isPostgres(pid)) return [];
      return [{ pid, command: readFileSync(`/proc/${pid}/cmdline`, 'utf8').replaceAll('\0', ' ') }];
    } catch {
      // It has just ended, or is hidden from this user.
      return [];
    }
  });
}

function listFromPs(): PostgresProcess[] {
  const table = execFileSync('/bin/ps', ['-axww', '-o', 'pid=', '-o', 'ucomm=', '-o', 'command='], {
    encoding: 'utf8',
    timeout: PS_TIMEOUT_MS,
    maxBuffer: PS_MAX_BYTES,
  });
  const rows = table.matchAll(/^ *(\d+) +postgres +(.*)$/gm);
  return Array.from(rows, ([, pid, command = '']) => ({ pid: Number(pid), command }));
}
