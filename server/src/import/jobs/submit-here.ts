import { once } from 'node:events';
import type { Queryable } from '@lendgraph/db';
import { type Caller, may } from '../../access/viewer.ts';
import type { Application } from '../../applications/fields.ts';
import type { Intake } from '../../applications/intake.ts';
import { applicationsById } from '../../applications/queries.ts';
import type { Engine } from '../../engine/engine.ts';
import { isWorking } from '../../engine/waiters.ts';
import { applicantReasons } from '../../policy/index.ts';
import type { Catalog } from '../../products/catalog.ts';
import { runsById } from '../../runs/queries.ts';
import { type Answer, type Item, type Standing, WAIT_SECONDS } from '../submit.ts';

export interface SubmitParts {
  db: Queryable;
  catalog: Catalog;
  engine: Engine;
  intake: Intake;
}

/** What `applicationSubmitBatch` would tell this caller, without the way through HTTP. */
export async function submitHere(
  parts: SubmitParts,
  product: string,
  items: Item[],
  { caller, signal }: { caller: Caller; signal: AbortSignal },
): Promise<Answer[]> {
  const { db, engine, intake } = parts;
  signal.throwIfAborted();
  const results = await Promise.all(
    items.map((item) => intake.submit({ ...item, product, waitSeconds: WAIT_SECONDS }, caller)),
  );
  const open = results.flatMap(({ value, run }) =>
    value && (run ? isWorking(run) : !value.outcome) ? value : [],
  );
  const runIds = open.map(({ runId }) => runId);
  await unlessAborted(
    Promise.all(runIds.map((id) => engine.waitFor(id, WAIT_SECONDS * 1_000))),
    signal,
  );
  // The runs first: an application that is read later cannot be behind its run.
  const runs = open[0] ? await runsById(db, runIds) : [];
  const ids = open.map(({ id }) => id);
  const fresh = open[0] ? await applicationsById(db, ids) : [];
  return Promise.all(
    results.map(async ({ value, run, userErrors }) => {
      if (!value) return { standing: null, userErrors };
      const application = fresh.find(({ id }) => id === value.id) ?? value;
      const status = (runs.find(({ id }) => id === application.runId) ?? run)?.status ?? 'RUNNING';
      return { standing: await standingOf(parts, application, status, caller), userErrors };
    }),
  );
}

async function unlessAborted(work: Promise<unknown>, signal: AbortSignal): Promise<void> {
  signal.throwIfAborted();
  const done = new AbortController();
  await Promise.race([work, once(signal, 'abort', { signal: done.signal })]);
  done.abort();
  signal.throwIfAborted();
}

async function standingOf(
  { catalog }: SubmitParts,
  { id, currency, outcome, decision, policyVersionId }: Application,
  runStatus: string,
  caller: Caller,
): Promise<Standing> {
  let reasons = decision?.reasons ?? [];
  if (reasons.length > 0 && !may(caller, 'inspect')) {
    reasons = applicantReasons((await catalog.version(policyVersionId)).policy, reasons);
  }
  return { applicationId: id, currency, state: outcome ?? runStatus, reasons };
}
