import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { sql } from 'drizzle-orm';
import { describe, expect, test } from 'vitest';
import { createDatabase } from '../../support/database.ts';
import { ask, CAUSE, chain, mark, openRig } from './rig.ts';

async function allJobsDone({ db }) {
  const open = () => db.execute(sql`select run_id from segment_jobs`);
  await expect.poll(open).toHaveLength(0);
}

describe('state, events and jobs commit together or not at all', () => {
  test("when the caller's transaction rolls back", async () => {
    await using rig = await openRig(await createDatabase());
    let id = null;
    const starting = rig.db.transaction(async (tx) => {
      id = await rig.start(chain({ a: mark('a') }), {}, tx);
      throw new Error('Changed my mind');
    });
    await expect(starting).rejects.toThrow('Changed my mind');
    expect([await rig.read(id), await rig.events(id), await rig.jobs(id)]).toEqual([
      undefined,
      [],
      [],
    ]);
  });

  const refuse = () => {
    throw new Error('Refused');
  };
  const refuseInserts = (table) => (rig) =>
    rig.db.execute(
      sql.raw(`create trigger refuse before insert on ${table}
        for each row execute function refuse_change()`),
    );

  test.each([
    ['a hook throws at once', (_, hook) => Object.assign(hook, { run: refuse })],
    ['a hook rejects', (_, hook) => Object.assign(hook, { run: async () => refuse() })],
    ['the events are refused', refuseInserts('audit_events')],
    ['the job is refused', refuseInserts('segment_jobs')],
  ])('when %s', async (_, breakIt) => {
    const hook = { run: async () => {} };
    await using rig = await openRig(await createDatabase(), { within: () => hook.run() });
    const { id, pause } = await rig.run(chain({ ask }));
    const stored = async () => [await rig.read(id), await rig.events(id), await rig.jobs(id)];
    const before = await stored();
    await breakIt(rig, hook);
    await expect(rig.engine.resume(id, pause.id, { action: 'YES' }, CAUSE)).rejects.toThrow();
    await allJobsDone(rig);
    expect(await stored()).toEqual(before);
  });
});

test('a commit that loses its connection leaves nothing, though the pool reconnects', async () => {
  const hook = { run: async () => {} };
  await using rig = await openRig(await createDatabase(), { within: (tx) => hook.run(tx) });
  await rig.db.execute(sql`create table outcomes (id int)`);
  const paused = await rig.run(chain({ ask }));
  const write = Promise.withResolvers();
  hook.run = async (tx) => {
    const [{ pid }] = await tx.execute(sql`select pg_backend_pid() as pid`);
    await rig.db.execute(sql`select pg_terminate_backend(${pid}, 30000)`);
    await Promise.all(Array.from({ length: 30 }, () => rig.db.execute(sql`select pg_sleep(0.02)`)));
    write.resolve(tx.execute(sql`insert into outcomes values (1)`));
    await write.promise;
  };
  await Promise.all([
    expect(rig.answer(paused, 'YES')).rejects.toThrow(),
    expect(write.promise).rejects.toThrow(),
  ]);
  expect(await rig.db.execute(sql`select id from outcomes`)).toHaveLength(0);
  expect(await rig.read(paused.id)).toEqual(paused);
  hook.run = async () => {};
  expect((await rig.answer(paused, 'YES')).status).toBe('COMPLETED');
});

describe('a stale worker commits nothing', () => {
  test('after the run is cancelled', async () => {
    await using rig = await openRig(await createDatabase());
    const [entered, gate] = [Promise.withResolvers(), Promise.withResolvers()];
    const call = () => {
      entered.resolve();
      return gate.promise;
    };
    const id = await rig.start(chain({ call }, ['call']));
    await entered.promise;
    const { value: cancelled } = await rig.engine.cancel(id, undefined, CAUSE);
    gate.resolve({ amount: 1 });
    await allJobsDone(rig);
    expect(await rig.read(id)).toEqual(cancelled);
    expect(await rig.story(id)).toEqual(['run.started', 'node.started call', 'run.cancelled call']);
  });

  test('after another worker has finished the run', async () => {
    await using rig = await openRig(await createDatabase());
    const gate = Promise.withResolvers();
    let calls = 0;
    const call = () => (++calls === 1 ? gate.promise : { amount: 2 });
    const id = await rig.start(chain({ call }, ['call']));
    await expect.poll(() => calls).toBe(1);
    await rig.db.execute(sql`update segment_jobs set due_at = now(), version = 2, deliveries = 0`);
    const done = await rig.settled(id);
    gate.resolve({ amount: 1 });
    await allJobsDone(rig);
    expect(await rig.read(id)).toEqual(done);
    const results = (await rig.events(id)).filter(({ type }) => type === 'node.finished');
    expect(results).toMatchObject([{ data: { changes: { amount: 2 } } }]);
  });
});

test('runs whose worker is killed before its commit are finished by another, once', async () => {
  const url = await createDatabase();
  const workflow = chain({ a: mark('a') });
  await using rig = await openRig(url, { working: false });
  const ids = await Promise.all(Array.from({ length: 10 }, () => rig.start(workflow)));
  const script = fileURLToPath(new URL('dying-worker.ts', import.meta.url));
  const worker = spawn(process.execPath, [script, url, workflow.revision], { stdio: 'inherit' });
  expect(await once(worker, 'exit')).toEqual([null, 'SIGKILL']);
  for (const id of ids) expect(await rig.story(id)).toEqual(['run.started']);

  await rig.engine.startWorking();
  for (const id of ids) {
    await rig.settled(id);
    expect(await rig.commits(id)).toEqual([
      ['run.started'],
      ['node.started a', 'node.finished a', 'run.completed'],
    ]);
  }
});
