import { writeSync } from 'node:fs';
import { connect } from '@lendgraph/db';
import { HeadKeeper } from '../../../src/audit/head.ts';
import { sealPending } from '../../../src/audit/seal.ts';

// A sealer that stops dead at its last statement, while it holds the lock.
const [url, moment] = process.argv.slice(2);
let hasFrozen = false;

function freeze() {
  writeSync(1, 'frozen');
  process.kill(process.pid, 'SIGSTOP');
}

const { db, close } = connect(url, {
  onQuery(query) {
    if (hasFrozen || !query.includes('pg_notify')) return;
    hasFrozen = true;
    if (moment === 'between statements') freeze();
    // By then the driver has sent the statement's text, and not yet its parameters.
    else process.nextTick(() => setImmediate(freeze));
  },
});

const keeper = new HeadKeeper(Buffer.alloc(32, 7));
await sealPending(db, keeper).catch(() => sealPending(db, keeper));
await close();
