import { type Queryable, runStartKeys, runs } from '@lendgraph/db';
import { and, eq, sql } from 'drizzle-orm';
import { v7 as newId } from 'uuid';
import { type Caller, causeOf, may } from '../access/viewer.ts';
import type { Application } from '../applications/fields.ts';
import { lockApplication } from '../applications/queries.ts';
import type { Data } from '../audit/events.ts';
import { startRun } from '../engine/commands.ts';
import type { Engine } from '../engine/engine.ts';
import type { Run, Workflow } from '../engine/workflow.ts';
import type { DataKey } from '../keys/data-key.ts';
import type { Vault } from '../keys/vault.ts';
import { digestOf } from '../support/canonical.ts';
import { accepted, type Result, refused, refusedAll } from '../support/errors.ts';
import { checkText } from '../support/text.ts';
import type { RegisteredWorkflow, WorkflowRegistry } from './registry.ts';
import { checkValue } from './values.ts';

export interface StartParts {
  db: Queryable;
  vault: Vault;
  engine: Engine;
  workflows: WorkflowRegistry;
}

export interface StartInput {
  workflow: string;
  application: Application | null;
  input?: unknown;
  idempotencyKey?: string | null;
}

interface Request extends StartInput {
  keyHash: Buffer | null;
  caller: Caller;
}

const ERASED = refused('CONFLICT', 'applicationId', 'The application has been erased.');

/** To a partner, a workflow that only staff start does not exist. */
export function workflowsFor(registry: WorkflowRegistry, caller: Caller): RegisteredWorkflow[] {
  return registry.startable.filter((it) => it.startedBy === 'anyone' || may(caller, 'inspect'));
}

export async function startWorkflow(
  parts: StartParts,
  given: StartInput,
  caller: Caller,
): Promise<Result<Run>> {
  const { idempotencyKey = null, application, input } = given;
  const faults = [
    ...checkText('idempotencyKey', idempotencyKey, { required: idempotencyKey !== null }),
    ...checkValue('input', input),
  ];
  if (faults.length > 0) return refusedAll(faults);
  const keyHash = idempotencyKey ? parts.vault.lookupHash('run-start', idempotencyKey) : null;
  const request = { ...given, keyHash, caller };
  // A retry gets its first answer even if the workflow would now refuse it.
  const repeated = await repeatOf(parts.db, parts.vault, request);
  if (repeated) return repeated;

  const offered = workflowsFor(parts.workflows, caller);
  const startable = offered.find(({ workflow }) => workflow.name === given.workflow);
  if (!startable) return unknownWorkflow(offered);
  if (application?.erasedAt) return ERASED;
  const applicationId = application?.id ?? null;
  const prepared = await startable.prepareStart({ input, applicationId, caller });
  if (!prepared.value) return refusedAll(prepared.userErrors);
  return store(parts, request, startable.workflow, prepared.value);
}

function unknownWorkflow(offered: RegisteredWorkflow[]): Result<never> {
  const names = offered.map(({ workflow }) => workflow.name).join(', ') || 'none';
  const message = `No workflow of this name can be started. You can start: ${names}.`;
  return refused('NOT_FOUND', 'workflow', message);
}

function store(
  { db, vault, engine }: StartParts,
  request: Request,
  workflow: Workflow,
  input: Data,
): Promise<Result<Run>> {
  const { application, keyHash, caller } = request;
  const id = newId();
  const ownerId = caller.principal.id;
  return db.transaction(async (tx) => {
    if (keyHash) {
      const lock = `${ownerId} ${keyHash.toString('hex')}`;
      await tx.execute(sql`select pg_advisory_xact_lock(hashtextextended(${lock}, 0))`);
      const repeated = await repeatOf(tx, vault, request);
      if (repeated) return repeated;
    }
    const key = await (application ? keyOf(tx, vault, application) : newKey(tx, vault, id));
    if (!key) return ERASED;
    const ids = { id, ownerId, applicationId: application?.id ?? null, policyVersionId: null };
    const start = startRun({ ...ids, workflow, input, key, cause: causeOf(caller) });
    await engine.insert(tx, [start]);
    if (keyHash) {
      const bodyHash = hashBody(key, request);
      await tx.insert(runStartKeys).values({ ownerId, keyHash, bodyHash, runId: id });
    }
    return accepted(start.run);
  });
}

/** Under the application's lock, so that an erasure either finds the new run or comes first. */
async function keyOf(tx: Queryable, vault: Vault, { id }: Application): Promise<DataKey | null> {
  await lockApplication(tx, id);
  return (await vault.loadDataKeys(tx, [id]))[0] ?? null;
}

async function newKey(tx: Queryable, vault: Vault, runId: string): Promise<DataKey> {
  const made = vault.newDataKey(runId);
  await vault.storeDataKeys(tx, [made]);
  return made.key;
}

function hashBody(key: DataKey, { workflow, application, input = null }: Request): Buffer {
  return key.hash('run-start', digestOf([workflow, application?.id ?? null, input]));
}

/** The answer for a key that this caller has used before. Null if it has not. */
async function repeatOf(
  db: Queryable,
  vault: Vault,
  request: Request,
): Promise<Result<Run> | null> {
  const { keyHash, caller } = request;
  if (!keyHash) return null;
  const [first] = await db
    .select({ run: runs, bodyHash: runStartKeys.bodyHash })
    .from(runStartKeys)
    .innerJoin(runs, eq(runs.id, runStartKeys.runId))
    .where(and(eq(runStartKeys.ownerId, caller.principal.id), eq(runStartKeys.keyHash, keyHash)));
  if (!first) return null;
  const [key] = await vault.loadDataKeys(db, [first.run.dataKeyId]);
  if (key && first.bodyHash.equals(hashBody(key, request))) return accepted(first.run);
  const message = 'This idempotency key was already used to start a run with a different body.';
  return refused('CONFLICT', 'idempotencyKey', message);
}
