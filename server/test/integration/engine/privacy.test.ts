import { auditEvents } from '@lendgraph/db';
import { eq, sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { Vault } from '../../../src/keys/vault.ts';
import { OperatorError } from '../../../src/support/errors.ts';
import { createDatabase } from '../../support/database.ts';
import { ask, CAUSE, chain, openRig } from './rig.ts';

/** The tables that hold the text, as it is or in a column of bytes. */
async function tablesWith(db, text) {
  const tables = await db.execute(sql`
    select format('%I.%I', schemaname, tablename) as name from pg_tables
    where schemaname not in ('pg_catalog', 'information_schema')`);
  const pattern = `${text}|${Buffer.from(text).toString('hex')}`;
  const found = [];
  for (const { name } of tables) {
    const rows = await db.execute(sql`select from ${sql.raw(name)} t where t::text ~ ${pattern}`);
    if (rows.length > 0) found.push(name);
  }
  return found;
}

test('private state, comments and errors are in clear in no table', async () => {
  await using rig = await openRig(await createDatabase());
  const workflow = chain({
    copy: ({ secret }) => ({ secret: `${secret} Whitlock`, trail: ['Published'] }),
    ask,
    fail: ({ secret }) => Promise.reject(new Error(`No file on ${secret}`)),
  });
  const paused = await rig.run(workflow, { secret: 'Dana Whitlock' });
  const failed = await rig.answer(paused, 'YES', 'I rang Whitlock');
  expect((await rig.failure(failed)).message).toContain('Whitlock');
  await rig.engine.cancel(failed.id, 'Whitlock withdrew', CAUSE);
  expect(await tablesWith(rig.db, 'Whitlock')).toEqual([]);
  expect(await tablesWith(rig.db, 'Published')).toEqual(['public.audit_events']);
});

test('an event commits to its private data, which waits encrypted with the run', async () => {
  await using rig = await openRig(await createDatabase(), { working: false });
  const id = await rig.start(chain({ ask }), { amount: 5, secret: 'Whitlock' });
  const [row] = await rig.db.select().from(auditEvents).where(eq(auditEvents.runId, id));
  const [key] = await rig.vault.loadDataKeys(rig.db, [id]);
  const text = key.decrypt(row.id, row.privateData).toString();
  const { data, commitment } = JSON.parse(row.body);
  expect(data).toEqual({ changes: { amount: 5 } });
  expect(JSON.parse(text)).toEqual({ changes: { secret: 'Whitlock' } });
  expect(commitment).toBe(key.hash(row.id, text).toString('base64'));
  expect(await tablesWith(rig.db, 'Whitlock')).toEqual([]);
});

test('a wrong master key is refused with what to do about it', async () => {
  await using rig = await openRig(await createDatabase(), { working: false });
  const opening = Vault.open(rig.db, Buffer.alloc(32, 8));
  await expect(opening).rejects.toThrow(OperatorError);
  await expect(opening).rejects.toThrow(/master key is not the one.*Set MASTER_KEY/);
});
