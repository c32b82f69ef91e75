import { statSync } from 'node:fs';
import { verifyExport } from '../../evidence/verify/export.ts';
import type { Report } from '../../evidence/verify/findings.ts';
import { readEvent } from '../../evidence/verify/read-event.ts';
import { verifyServer } from '../../evidence/verify/server.ts';
import type { Given } from '../../evidence/verify/trust.ts';
import { OperatorError } from '../../support/errors.ts';
import { callersPath } from '../paths.ts';
import { findLog, isLogNamed, type Reach, requireLog } from './connect.ts';
import { readCheckpoint, readKey } from './given.ts';
import { asJson } from './output.ts';
import { gather, readLines } from './read-lines.ts';
import { describeReport } from './report.ts';
import { serverLog } from './server-log.ts';

interface VerifyOptions {
  file?: string;
  key?: string;
  checkpoint?: string[];
  after?: number;
  json?: boolean;
}

export async function runVerify({ file, key, checkpoint = [], after, json }: VerifyOptions) {
  if (file === undefined && after !== undefined) {
    throw new OperatorError('--after describes an export. Name the file too.');
  }
  const given: Given = {
    key: key === undefined ? null : await readKey(key),
    saved: await Promise.all(checkpoint.map(readCheckpoint)),
    seed: null,
  };
  const report = await (file === undefined ? verifyLive(given) : verifyFile(file, given, after));
  process.stdout.write(json ? asJson(report) : describeReport(report));
  if (!report.ok) process.exitCode = 1;
}

function withSeed(given: Given, reach: Reach | null): Given {
  return { ...given, seed: reach?.vault?.systemKeys['log-signing'] ?? null };
}

/** For a source that only adds to a check: when it cannot be had, the report says so. */
async function optionally<Value>(skipped: string[], get: () => Promise<Value>) {
  try {
    return await get();
  } catch (error) {
    if (!(error instanceof OperatorError)) throw error;
    skipped.push(`What the running log says. ${error.message}`);
    return null;
  }
}

async function verifyLive(given: Given): Promise<Report> {
  await using cleanup = new AsyncDisposableStack();
  const reach = await requireLog(cleanup);
  const { db, vault, client } = reach;
  if (!db) return await verifyServer(reach.log, given);
  const skipped: string[] = [];
  const served = client && (await optionally(skipped, () => serverLog(client).state()));
  const { verifyDatabase } = await import('../../evidence/verify/database.ts');
  const report = await verifyDatabase(db, vault, withSeed(given, reach), served);
  return { ...report, notChecked: [...report.notChecked, ...skipped] };
}

async function verifyFile(path: string, given: Given, after = -1): Promise<Report> {
  await using cleanup = new AsyncDisposableStack();
  const rest = cleanup.adopt(readLines(path), async (it) => void (await it.return(null)));
  const first: string[] = (await rest.next()).value ?? [];
  const [line] = first;
  if (line === undefined) throw new OperatorError(`${path} is empty.`);
  const lines = (async function* () {
    yield first;
    yield* rest;
  })();
  const skipped: string[] = [];
  const reachIfThere = () =>
    optionally(skipped, async () => {
      const reach = await findLog(cleanup);
      await reach?.log.state();
      return reach;
    });

  let report: Report;
  if (!first.some(readEvent) && !line.startsWith('{"format":1,"id":')) {
    const { parseCaseFile } = await import('../../evidence/case-file/parse.ts');
    const { verifyCaseFile } = await import('../../evidence/verify/case-file.ts');
    const file = parseCaseFile(path, (await gather(path, lines)).join('\n'));
    const needsLog = given.saved.length > 0 || (!given.key && isLogNamed());
    const reach = needsLog ? await reachIfThere() : null;
    report = await verifyCaseFile(file, withSeed(given, reach), reach?.log ?? null);
  } else {
    const needsLog = given.saved.length === 0 || after >= 0;
    const reach = needsLog ? await findLog(cleanup) : isLogNamed() ? await reachIfThere() : null;
    if (!reach && given.saved.length === 0) {
      throw new OperatorError(
        'An export proves nothing by itself. Give a saved checkpoint with --checkpoint, or set ' +
          'LENDGRAPH_URL and LENDGRAPH_API_KEY, DATABASE_URL or DATA_DIR to check it against the log.',
      );
    }
    const again =
      path !== '-' && statSync(callersPath(path)).isFile() ? () => readLines(path) : null;
    report = await verifyExport(
      { lines, again, after },
      withSeed(given, reach),
      reach?.log ?? null,
    );
  }
  return { ...report, notChecked: [...report.notChecked, ...skipped] };
}
