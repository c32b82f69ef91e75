import { sql } from 'drizzle-orm';
import { expect } from 'vitest';
import { TRANSITION_TYPES } from '../../../src/engine/transitions.ts';
import { verifyDatabase } from '../../../src/evidence/verify/database.ts';
import { Vault } from '../../../src/keys/vault.ts';

const PATIENCE = { timeout: 90_000, interval: 200 };

/** Waits until every run that had begun by `since` has ended, and its events are sealed. */
export async function expectWorkDone({ db }, since, { mayWait = false } = {}) {
  const settled = ['COMPLETED', 'FAILED', ...(mayWait ? ['WAITING'] : [])];
  const left = () =>
    db.execute(sql`
      select id, status from runs
      where created_at <= ${since.toISOString()} and (
        status <> all(${sql.param(settled)}) or not exists (
          select from audit_events join audit_log on event_id = audit_events.id
          where run_id = runs.id and sequence = last_sequence))`);
  await expect.poll(async () => [...(await left())], PATIENCE).toEqual([]);
}

export async function expectDecidedOnce({ db }, acknowledged) {
  const rows = await db.execute(sql`
    select external_id, outcome, (
      select count(*)::int from runs join audit_events on run_id = runs.id
      where runs.application_id = applications.id and type = ${TRANSITION_TYPES.NODE_FINISHED}
        and body::jsonb #> '{data,changes,decision}' is not null
    ) as decisions from applications`);
  const stored = Map.groupBy(rows, (row) => row.external_id);
  for (const [external_id, { outcome }] of acknowledged) {
    expect(stored.get(external_id)).toEqual([{ external_id, outcome, decisions: 1 }]);
  }
}

export async function expectLogVerifies({ db, env }) {
  const vault = await Vault.open(db, Buffer.from(env.MASTER_KEY, 'base64'));
  const given = { key: null, saved: [], seed: vault.systemKeys['log-signing'] };
  expect(await verifyDatabase(db, vault, given)).toMatchObject({ ok: true, faults: [] });
}

export async function expectNoGap({ db }, subscribers) {
  const rows = await db.execute(sql`
    select index::text as cursor from audit_log join audit_events on id = event_id
    where type = any(${sql.param(Object.values(TRANSITION_TYPES))}) order by index`);
  const logged = rows.map(({ cursor }) => cursor);
  for (const { cursors } of subscribers) {
    await expect.poll(() => cursors.length, PATIENCE).toBeGreaterThanOrEqual(logged.length);
    expect(cursors.slice(0, logged.length).join()).toBe(logged.join());
  }
}
