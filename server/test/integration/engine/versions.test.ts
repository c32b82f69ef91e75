import { randomBytes } from 'node:crypto';
import { applications, principals, runs } from '@lendgraph/db';
import { eq } from 'drizzle-orm';
import { afterAll, expect, test } from 'vitest';
import { causeOf } from '../../../src/access/viewer.ts';
import { systemCause } from '../../../src/audit/events.ts';
import { failureOf } from '../../../src/engine/change.ts';
import { compilePolicy } from '../../../src/policy/index.ts';
import { publishPolicy } from '../../../src/products/publish.ts';
import { startServices } from '../../../src/services.ts';
import { readSettings } from '../../../src/settings.ts';
import { createLogger } from '../../../src/support/logger.ts';
import { createDatabase } from '../../support/database.ts';

const policy = (product, effect, text) =>
  compilePolicy(`product: ${product}
currency: USD
fields: { amount: { type: money } }
reasons: { LARGE: ${text} }
stages:
  - name: size
    rules: [{ when: amount > 100, then: ${effect}, reason: LARGE }]
`);

const cleanup = new AsyncDisposableStack();
afterAll(() => cleanup.disposeAsync());
const services = await startServices(
  {
    databaseUrl: await createDatabase(),
    masterKey: randomBytes(32),
    settings: readSettings({}),
    publicUrl: 'http://127.0.0.1',
    onFirstAdmin() {},
    isWorker: true,
    log: createLogger('silent'),
    limits: { retries: { maxAttempts: 1, firstDelaySeconds: 0 } },
  },
  cleanup,
);
const [principal] = await services.db.select().from(principals);
const caller = { principal, personId: principal.id, apiKeyId: null, correlationId: 'test' };

const publish = (...parts) => publishPolicy(services.db, policy(...parts), 'LENDER', systemCause());

async function settled(id) {
  await services.engine.waitFor(id, 60_000);
  const [{ runs: run, applications: application }] = await services.db
    .select()
    .from(runs)
    .innerJoin(applications, eq(applications.runId, runs.id))
    .where(eq(runs.id, id));
  return { run, application };
}

async function submit(product) {
  const { value } = await services.intake.submit({ product, fields: { amount: 500 } }, caller);
  return settled(value.runId);
}

async function answer({ id, pause }, action) {
  await services.engine.resume(id, pause.id, { action }, causeOf(caller));
  return settled(id);
}

test('a run ends on the policy version and revision that it started on', async () => {
  await publish('changing', 'refer', 'Old wording');
  const waiting = await submit('changing');
  await publish('changing', 'decline', 'New wording');
  const newer = await submit('changing');
  const older = await answer(waiting.run, 'DECLINE');
  expect(newer.application.decision.reasons).toEqual([{ code: 'LARGE', text: 'New wording' }]);
  expect(older.application.decision).toEqual({
    reasons: [{ code: 'LARGE', text: 'Old wording' }],
    decidedBy: [caller.principal.id],
  });
  const { revision, policyVersionId } = waiting.run;
  expect(older.run).toMatchObject({ status: 'COMPLETED', revision, policyVersionId });
  expect(newer.run.revision).not.toBe(revision);
});

test('a run whose revision this server cannot build fails rather than run on another', async () => {
  await publish('retired', 'decline', 'Too large');
  const { run: done } = await submit('retired');
  const unknown = { status: 'FAILED', revision: 'underwriting-0-gone' };
  await services.db.update(runs).set(unknown).where(eq(runs.id, done.id));
  await services.engine.retry(done.id, causeOf(caller));
  const { run } = await settled(done.id);
  const [key] = await services.vault.loadDataKeys(services.db, [run.dataKeyId]);
  expect(run.status).toBe('FAILED');
  expect(failureOf(run, key).message).toContain('cannot build underwriting-0-gone');
});
