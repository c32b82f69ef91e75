import {
  applications,
  executePrepared,
  insertAll,
  isDatabaseAway,
  type Queryable,
} from '@lendgraph/db';
import { and, eq, sql } from 'drizzle-orm';
import type { Caller } from '../access/viewer.ts';
import type { Engine } from '../engine/engine.ts';
import type { Run } from '../engine/workflow.ts';
import { insertDataKeys, type Vault } from '../keys/vault.ts';
import { checkFields } from '../policy/index.ts';
import type { Catalog } from '../products/catalog.ts';
import { Batcher } from '../support/batcher.ts';
import { accepted, type Result, refused, refusedAll, type UserError } from '../support/errors.ts';
import { faultPoint } from '../support/fault-points.ts';
import { checkText } from '../support/text.ts';
import type { Applicants } from './applicants.ts';
import { type Application, toUserError } from './fields.ts';
import { insertLookups } from './lookup.ts';
import { outcomeRowFor } from './outcomes.ts';
import { applicationsById } from './queries.ts';
import { hashBody, prepareSubmission, type Submission } from './submission.ts';

export interface SubmitInput {
  product: string;
  fields?: unknown;
  externalId?: string | null;
  idempotencyKey?: string | null;
  /** Set if the caller will wait for the run. */
  waitSeconds?: number | null;
}

interface IntakeParts {
  db: Queryable;
  vault: Vault;
  catalog: Catalog;
  engine: Engine;
  applicants: Applicants;
}

/** The stored application, and its run as this request left it. A repeat comes without its run. */
export type Submitted = Result<Application> & { run?: Run };

/** Takes in applications. One is acknowledged only once it and its run have committed. */
export class Intake {
  readonly #parts: IntakeParts;
  readonly #inserts = new Batcher((submissions: Submission[]) => this.#insertAll(submissions));

  constructor(parts: IntakeParts) {
    this.#parts = parts;
  }

  async submit(input: SubmitInput, caller: Caller): Promise<Submitted> {
    if (!input.waitSeconds) return this.#submit(input, caller);
    try {
      return await this.#submit(input, caller);
    } catch (error) {
      if (isDatabaseAway(error)) throw error;
      // Its first segment may be what cannot be stored. Left to a worker, that fails in the open.
      return this.#submit({ ...input, waitSeconds: 0 }, caller);
    }
  }

  async #submit(input: SubmitInput, caller: Caller): Promise<Submitted> {
    const { vault, db } = this.#parts;
    const keyFaults = checkIdempotencyKey(input.idempotencyKey);
    const idempotencyHash =
      input.idempotencyKey && keyFaults.length === 0
        ? vault.lookupHash('idempotency', input.idempotencyKey)
        : null;
    const prepared = await this.#prepare(input, idempotencyHash, keyFaults, caller);
    const application = prepared.value?.application;
    if (prepared.value && input.waitSeconds) await this.#advance(prepared.value);
    if (prepared.value && (await this.#inserts.add(prepared.value))) {
      return { ...accepted(prepared.value.application), run: prepared.value.start.run };
    }
    // A retry gets its first answer even if the policy has since changed and would refuse it.
    const repeated = idempotencyHash && (await this.#repeat(input, idempotencyHash, caller));
    if (repeated) return repeated;
    if (!application) return refusedAll(prepared.userErrors);
    // No key clashed, so the row is this one, from a batch whose commit went unconfirmed.
    const [stored] = await applicationsById(db, [application.id]);
    if (!stored) throw new Error('The application was neither stored nor a repeat');
    return accepted(stored);
  }

  async #prepare(
    input: SubmitInput,
    idempotencyHash: Buffer | null,
    keyFaults: UserError[],
    caller: Caller,
  ): Promise<Result<Submission>> {
    const { vault, catalog } = this.#parts;
    const faults = [...keyFaults, ...checkText('externalId', input.externalId)];
    const wellFormed = checkText('product', input.product).length === 0;
    const product = wellFormed ? await catalog.productByKey(input.product) : null;
    if (!product) return refusedAll([await this.#unknownProduct(), ...faults]);
    const version = await catalog.liveVersion(product);
    const checked = checkFields(version.policy, input.fields, new Date());
    if (!checked.ok) return refusedAll([...checked.faults.map(toUserError), ...faults]);
    if (faults.length > 0) return refusedAll(faults);
    const body = { fields: checked.fields, externalId: input.externalId ?? null };
    return accepted(prepareSubmission(version, body, vault, idempotencyHash, caller));
  }

  /** For a caller who waits anyway: the application and its first segment share one commit. */
  async #advance({ application, start, workflow, input, fields }: Submission): Promise<void> {
    const { engine, applicants } = this.#parts;
    await applicants.whileArriving(application.id, fields, () =>
      engine.advanceUnstored(start, workflow, input),
    );
    Object.assign(application, outcomeRowFor(start));
  }

  async #unknownProduct(): Promise<UserError> {
    const keys = (await this.#parts.catalog.products()).map(({ key }) => key);
    const message = `There is no product with this key. The products are ${keys.join(', ')}.`;
    return { code: 'NOT_FOUND', field: ['product'], message };
  }

  /** The answer for a key that this caller has used before. Null if it has not. */
  async #repeat(
    input: SubmitInput,
    idempotencyHash: Buffer,
    { principal }: Caller,
  ): Promise<Result<Application> | null> {
    const { db, vault, catalog } = this.#parts;
    const [first] = await db
      .select()
      .from(applications)
      .where(
        and(
          eq(applications.ownerId, principal.id),
          eq(applications.idempotencyHash, idempotencyHash),
        ),
      );
    if (!first) return null;
    const { policy } = await catalog.version(first.policyVersionId);
    const [key] = await vault.loadDataKeys(db, [first.id]);
    const checked = checkFields(policy, input.fields);
    if (key && checked.ok && input.product === policy.product) {
      const body = { fields: checked.fields, externalId: input.externalId ?? null };
      if (first.bodyHash?.equals(hashBody(key, policy, body))) return accepted(first);
    }
    return refused(
      'CONFLICT',
      'idempotencyKey',
      'This idempotency key was already used for an application with a different body.',
    );
  }

  /** False for a submission whose idempotency key, or id, is already stored. */
  async #insertAll(submissions: Submission[]): Promise<boolean[]> {
    const { db, engine } = this.#parts;
    // In one order, so that two batches with the same keys wait for each other without deadlock.
    const rows = submissions.map(({ application }) => application).sort(byIdempotencyHash);
    const stored = await db.transaction(async (tx) => {
      const inserted = await executePrepared<{ id: string }>(
        tx,
        sql`${insertAll(applications, rows)} on conflict do nothing returning id`,
      );
      const ids = new Set(inserted.map(({ id }) => id));
      const fresh = submissions.filter(({ application }) => ids.has(application.id));
      if (fresh.length === 0) return fresh;
      await engine.insert(
        tx,
        fresh.map(({ start }) => start),
        [
          insertDataKeys(fresh.map(({ dataKey }) => dataKey)),
          ...insertLookups(fresh.flatMap(({ lookups }) => lookups)),
        ],
      );
      faultPoint('intake.before-commit');
      return fresh;
    });
    faultPoint('intake.after-commit');
    engine.inserted(stored.map(({ start }) => start));
    return submissions.map((submission) => stored.includes(submission));
  }
}

const NO_HASH = Buffer.alloc(0);

function byIdempotencyHash(a: Application, b: Application): number {
  return Buffer.compare(a.idempotencyHash ?? NO_HASH, b.idempotencyHash ?? NO_HASH);
}

/** A blank key is refused: its sender believes that retries are safe, and they would not be. */
function checkIdempotencyKey(key: string | null | undefined): UserError[] {
  if (key?.trim() !== '') return checkText('idempotencyKey', key);
  const message = 'idempotencyKey is blank. Give it a value, or leave it out.';
  return [{ code: 'INVALID', field: ['idempotencyKey'], message }];
}
