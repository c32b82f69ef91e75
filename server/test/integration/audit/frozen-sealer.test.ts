import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { connect } from '@lendgraph/db';
import { test } from 'vitest';
import { AuditLog } from '../../../src/audit/audit-log.ts';
import { createLogger } from '../../../src/support/logger.ts';
import { append, labelOf, migratedDatabase, readLog, VAULT } from './support.ts';

const SCRIPT = fileURLToPath(new URL('freezing-sealer.ts', import.meta.url));

test.concurrent.for(['between statements', 'within a statement'])(
  'a sealer that freezes %s loses its lock, and does no harm when it thaws',
  async (moment, { expect, onTestFinished }) => {
    const url = await migratedDatabase();
    const connection = connect(url);
    const { db } = connection;
    onTestFinished(() => connection.close());
    await append(db, ['first']);
    const sealer = spawn(process.execPath, [SCRIPT, url, moment], {
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    onTestFinished(() => void sealer.kill('SIGKILL'));
    const exit = once(sealer, 'exit');
    await once(sealer.stdout, 'data');

    await append(db, ['second']);
    const sealed = async () => (await readLog(db)).map(labelOf);
    const auditLog = await AuditLog.start(connection, createLogger('silent'), VAULT);
    await expect
      .poll(sealed)
      .toEqual(['first', 'second'])
      .finally(() => auditLog.stop());

    await append(db, ['third']);
    sealer.kill('SIGCONT');
    expect(await exit).toEqual([0, null]);
    expect(await sealed()).toEqual(['first', 'second', 'third']);
  },
);
