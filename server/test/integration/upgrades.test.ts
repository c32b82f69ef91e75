import { createHash } from 'node:crypto';
import { connect } from '@lendgraph/db';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { openBackup, restoreBackup } from '../../src/backups/restore.ts';
import { findMasterKey } from '../../src/keys/master-key-file.ts';
import { jsonIn, pathIn, RELEASES } from '../releases/kept.ts';
import { apiClient } from '../support/api.ts';
import { lendgraph } from '../support/process.ts';
import { ADMIN, newDeployment, startTestServer } from '../support/server.ts';
import { signedIn } from '../support/sign-in.ts';
import { connectTo } from './audit/support.ts';
import { answer, person, read } from './desk/support.ts';
import { get } from './documents/support.ts';
import { auditJson } from './evidence/support.ts';
import { noticesOf, pdfOf } from './notices/support.ts';

const WHY = { comment: 'Seen.' };

/** Who answers what to bring each run to its end, and the application's outcome then. */
const ENDINGS = {
  review: [[['reviewer', 'APPROVE']], 'APPROVED'],
  information: [
    [
      ['partner', 'SUPPLY_INFORMATION', { fields: { incomeMonthly: 125000 } }],
      ['reviewer', 'DECLINE'],
    ],
    'DECLINED',
  ],
  secondApproval: [[['reviewer', 'APPROVE']], 'APPROVED'],
  hold: [
    [
      ['officer', 'CORRECT', { ...WHY, fields: { sanctionsHit: false }, evidence: 'A passport.' }],
      ['reviewer', 'APPROVE'],
    ],
    'APPROVED',
  ],
  sanctionsMatch: [
    [
      ['officer', 'CLEAR_MATCH', WHY],
      ['reviewer', 'APPROVE'],
    ],
    'APPROVED',
  ],
  drafting: [[['reviewer', 'APPROVE']], 'DECLINED'],
  contest: [[['reviewer', 'APPROVE', WHY]], 'APPROVED'],
  ownWorkflow: [[['reviewer', 'APPROVE']], undefined],
};

describe.each(RELEASES)('the database of release %s', (release) => {
  const { partnerKey, decided, queued, waiting } = jsonIn(release, 'contents.json');
  let server = null;
  let callers = null;

  beforeAll(async () => {
    const backup = await openBackup(pathIn(release, 'backup'));
    const masterKey = findMasterKey(backup.folder);
    const env = {
      ...(await newDeployment()),
      MASTER_KEY: masterKey.toString('base64'),
      WORKFLOWS: pathIn(release, 'workflow.ts'),
    };
    await restoreBackup(backup, env.DATABASE_URL, masterKey);
    await stopTheClock(env.DATABASE_URL);
    // The server finds it as that release left it, and migrates it.
    server = await startTestServer({ env });
    callers = {
      partner: apiClient(server.url, partnerKey),
      reviewer: await person(server, 'REVIEWER', 'Lee Later'),
      officer: await person(server, 'COMPLIANCE', 'Kim Later'),
    };
  });
  afterAll(() => server.stop());

  test('opens with its passwords, keys, documents and notices', async () => {
    const admin = await signedIn(server, {
      email: ADMIN.ADMIN_EMAIL,
      password: ADMIN.ADMIN_PASSWORD,
    });
    expect(await read(admin, decided, 'decision { outcome } offer { status }')).toEqual({
      decision: { outcome: 'COUNTEROFFERED' },
      offer: { status: 'ACCEPTED' },
    });
    const file = await get(server.admin, `/api/documents/${decided.document.id}`);
    expect(
      createHash('sha256')
        .update(await file.bytes())
        .digest('hex'),
    ).toBe(decided.document.sha256);
    const [notice] = await noticesOf(callers.partner, decided);
    expect(await pdfOf(callers.partner, notice)).toContain('Zoë Quillfeather');
  });

  test('has its queued application decided', async () => {
    await expect
      .poll(() => read(server.admin, queued, 'decision { outcome }'))
      .toEqual({ decision: { outcome: 'APPROVED' } });
  });

  test('has a run at each kind of pause, and each goes on to its end', async () => {
    expect(Object.keys(waiting).sort()).toEqual(Object.keys(ENDINGS).sort());
    for (const [kind, [steps, outcome]] of Object.entries(ENDINGS)) {
      let run = waiting[kind];
      for (const [who, action, rest] of steps) run = await answer(callers[who], run, action, rest);
      expect([kind, run.status, run.application?.decision.outcome]).toEqual([
        kind,
        'COMPLETED',
        outcome,
      ]);
    }
  });

  test('has a log that verifies against the checkpoint of that day, and replays', async () => {
    const checkpoint = ['--checkpoint', pathIn(release, 'checkpoint.txt')];
    const results = await Promise.all([
      auditJson(['verify', ...checkpoint], server.env),
      auditJson(['verify', pathIn(release, 'case-file.json')], {}),
      auditJson(['replay'], server.env),
    ]);
    expect(results).toMatchObject(Array(3).fill({ code: 0, ok: true }));
  });
});

/** So that the request for information is still open, however old the release is. */
async function stopTheClock(databaseUrl) {
  const { db, close } = connect(databaseUrl);
  await db.execute(`update cases set due_at = now() + '1 day' where node = 'await-information'`);
  await close();
}

test('migrate prepares an empty database, and like serve refuses one of a newer version', async () => {
  const env = await newDeployment();
  const migrate = async (settings) => await lendgraph(['migrate', '--json'], settings).ended;
  const { applied, total } = JSON.parse((await migrate(env)).stdout);
  expect([applied > 0, total]).toEqual([true, applied]);
  expect(JSON.parse((await migrate(env)).stdout)).toEqual({ applied: 0, total });
  const wrongKey = await migrate({ ...env, MASTER_KEY: Buffer.alloc(32).toString('base64') });
  expect(wrongKey).toMatchObject({ code: 1, stderr: expect.stringContaining('not the one') });

  await connectTo(env.DATABASE_URL).db.execute(
    `insert into drizzle.__drizzle_migrations (hash, created_at) values ('later', 9999999999999)`,
  );
  expect(await migrate(env)).toMatchObject({ code: 1, stderr: expect.stringContaining('newer') });
  await expect(startTestServer({ env })).rejects.toThrow('A newer version');
});
