import { imports } from '@lendgraph/db';
import { standingsOf } from '../../access/credentials.ts';
import { principalsById } from '../../access/principals.ts';
import { type Caller, may } from '../../access/viewer.ts';
import { systemCause } from '../../audit/events.ts';
import type { Policy } from '../../policy/index.ts';
import type { Catalog } from '../../products/catalog.ts';
import { OperatorError } from '../../support/errors.ts';
import { isStorable } from '../../support/text.ts';
import { type DryRunParts, dryRun } from '../dry-run.ts';
import { openMapped } from '../mapping/open-mapped.ts';
import { planImport } from '../plan.ts';
import type { RowResult } from '../results.ts';
import { dryAnswer, StillUndecided, type Submit } from '../submit.ts';
import { isHeld, type Lease } from './leases.ts';
import {
  endImport,
  findImport,
  type Import,
  type Store,
  saveProgress,
  type Tally,
} from './store.ts';
import { type SubmitParts, submitHere } from './submit-here.ts';
import type { Uploads } from './uploads.ts';

const FAULTS_KEPT = 100;
const WARNINGS_KEPT = 20;

export interface AttemptParts extends Store, SubmitParts, DryRunParts {
  uploads: Uploads;
}

export async function livePolicy(catalog: Catalog, key: string): Promise<Policy | null> {
  const product = isStorable(key) ? await catalog.productByKey(key) : null;
  return product?.liveVersionId ? (await catalog.liveVersion(product)).policy : null;
}

/** Goes on from the last stored batch. Rows that were in flight are known by their keys. */
export async function attempt(
  parts: AttemptParts,
  lease: Lease,
  signal: AbortSignal,
): Promise<void> {
  const { db, catalog, uploads } = parts;
  const job = await findImport(parts, lease.id);
  const policy = job && (await livePolicy(catalog, job.productKey));
  if (!job || !policy) throw new OperatorError('The product is gone.');
  const bytes = await uploads.source(job.uploadId, signal);
  const file = await openMapped(bytes, policy.fields, job.request.options);
  const product = { key: job.productKey, currency: policy.fixedCurrency, fields: policy.fields };
  const plan = await planImport(bytes, file, product);
  job.rowsTotal = plan.rowCount;
  addWarnings(job.tally, plan.warnings);
  if (!(await saveProgress(db, lease, job, []))) return;

  const submit: Submit = async (items) => {
    const caller = await callerOf(parts, job);
    if (!job.isDryRun) return submitHere(parts, job.productKey, items, { caller, signal });
    const tried = items.map(({ fields }) => dryRun(parts, policy, fields, caller));
    return (await Promise.all(tried)).map(dryAnswer);
  };
  try {
    for await (const results of plan.run(submit, job.rowsDone)) {
      signal.throwIfAborted();
      job.rowsDone += results.length;
      count(job.tally, results);
      const kept = results.map(({ row, ...rest }) => ({ ...rest, row: { line: row.line } }));
      if (!(await saveProgress(db, lease, job, kept))) return;
    }
  } catch (error) {
    // A server that is stopping waits for no run, so this is no reason to give up.
    throw error instanceof StillUndecided ? new Error(error.message) : error;
  }
  await endImport(db, job, isHeld(imports, lease), { status: 'COMPLETED', cause: systemCause() });
}

/** Asked before each batch, so that an import ends with its starter's right to submit. */
async function callerOf({ db }: AttemptParts, { createdBy, request }: Import): Promise<Caller> {
  const [principal] = await principalsById(db, [createdBy]);
  const caller = principal && { ...request.caller, principal, sessionId: null };
  // Signing out does not end it: an import goes on without its page.
  const isKeyGood = !caller?.apiKeyId || (await standingsOf(db, [caller])).size > 0;
  if (caller && isKeyGood && !principal.disabledAt && may(caller, 'submit')) return caller;
  throw new OperatorError('Whoever started the import may no longer submit applications.');
}

function count(tally: Tally, results: RowResult[]): void {
  for (const { result, faults, warning } of results) {
    tally.counts[result] += 1;
    tally.faults.push(...faults.slice(0, FAULTS_KEPT - tally.faults.length));
    if (warning) addWarnings(tally, [warning]);
  }
}

function addWarnings(tally: Tally, warnings: string[]): void {
  tally.warnings = [...new Set([...tally.warnings, ...warnings])].slice(0, WARNINGS_KEPT);
}
