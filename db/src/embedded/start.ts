import { chmodSync, mkdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { chooseAccount, handOver } from './account.ts';
import { findBinaries } from './binaries.ts';
import { createCluster, ensurePassword, hasCluster, removeDrafts } from './cluster.ts';
import { codeOf, EmbeddedPostgresError, messageOf } from './error.ts';
import { failure, rotateLog } from './log.ts';
import { removeStalePidFile } from './pid-file.ts';
import { type Postmaster, startPostmaster } from './postmaster.ts';
import { clusterName } from './processes.ts';
import { urlOf } from './running.ts';
import { shutDown } from './shutdown.ts';

export interface EmbeddedPostgresOptions {
  /** The caller holds this folder's lock: a Postgres found running in it is taken for an orphan. */
  dataDir: string;
  /** Postgres settings. Where it listens, and what it logs of errors, cannot be changed. */
  settings?: Record<string, string>;
  /** Called if Postgres ends without `stop`, with a message fit to print. */
  onExit?: (cause: string) => void;
}

export interface EmbeddedPostgres {
  /** Holds the password. The port differs from one start to the next. */
  url: string;
  /** Ends open connections, shuts down cleanly and waits for that. Safe to call again. */
  stop(): Promise<void>;
}

/** Starts the Postgres in `<dataDir>/postgres`, creating or recovering it as needed. */
export async function startEmbeddedPostgres(
  options: EmbeddedPostgresOptions,
): Promise<EmbeddedPostgres> {
  const dataDir = resolve(options.dataDir);
  try {
    return await start({ ...options, dataDir });
  } catch (cause) {
    // A system error, such as a full disk, is the operator's to fix. Any other is ours.
    if (!codeOf(cause)) throw cause;
    const message = `Postgres could not start in ${dataDir} (${messageOf(cause)}).`;
    throw new EmbeddedPostgresError(message, { cause });
  }
}

async function start(options: EmbeddedPostgresOptions): Promise<EmbeddedPostgres> {
  const { dataDir, settings = {}, onExit } = options;
  const clusterDir = join(dataDir, 'postgres');
  const passwordFile = join(dataDir, 'postgres.password');
  const logFile = join(dataDir, 'postgres.log');
  const account = chooseAccount(clusterDir);
  const runtime = { account, binDir: await findBinaries(account), logFile };

  mkdirSync(dataDir, { recursive: true, mode: 0o700 });
  rotateLog(logFile);
  removeDrafts(clusterDir);
  if (hasCluster(clusterDir)) {
    // Restart an orphan rather than adopt it: it may have other settings, and only a parent
    // hears at once that a process has ended.
    await shutDown(clusterName(clusterDir));
    removeStalePidFile(clusterDir);
    // A restored backup often has an owner or a mode that Postgres refuses.
    handOver(clusterDir, account);
    chmodSync(clusterDir, 0o700);
  } else {
    rmSync(passwordFile, { force: true });
    await createCluster(runtime, clusterDir, { isDurable: settings.fsync !== 'off' });
  }
  const password = await ensurePassword(runtime, clusterDir, passwordFile);
  const postmaster = await startPostmaster(runtime, clusterDir, settings);
  return {
    url: urlOf(password, postmaster.port),
    stop: supervise(postmaster, (ending) => {
      onExit?.(failure(`Postgres stopped unexpectedly (${ending}).`, logFile).message);
    }),
  };
}

/** Reports an end that we did not ask for, and returns the way to ask. */
function supervise(postmaster: Postmaster, onEnd: (ending: string) => void): () => Promise<void> {
  let stopping: Promise<void> | undefined;
  // An uncaught error or `process.exit` skips `stop`, and need not leave an orphan.
  const interrupt = () => postmaster.child.kill('SIGINT');
  process.on('exit', interrupt);
  const ended = postmaster.ended.then((ending) => {
    process.off('exit', interrupt);
    if (!stopping) onEnd(ending);
  });
  const stop = async () => {
    // Once our child is dead, a postmaster with its name belongs to a later start.
    const { exitCode, signalCode } = postmaster.child;
    if (exitCode === null && signalCode === null) await shutDown(postmaster.name);
    await ended;
  };
  return () => {
    stopping ??= stop();
    return stopping;
  };
}
