import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { connect, type Queryable } from '@lendgraph/db';
import { startEmbeddedPostgres } from '@lendgraph/db/embedded';
import { sql } from 'drizzle-orm';

export interface Database {
  url: string;
  db: Queryable;
}

/** An embedded Postgres, as `lendgraph serve` starts it. Gives a way to make databases in it. */
export async function scratchPostgres(
  cleanup: AsyncDisposableStack,
): Promise<{ folder: string; newDatabase(name: string): Promise<Database> }> {
  const folder = mkdtempSync(join(tmpdir(), 'lendgraph-bench-'));
  cleanup.defer(() => rmSync(folder, { recursive: true, force: true }));
  const postgres = cleanup.adopt(await startEmbeddedPostgres({ dataDir: folder }), (it) =>
    it.stop(),
  );
  const open = (url: string): Queryable => cleanup.adopt(connect(url), (it) => it.close()).db;
  const first = open(postgres.url);
  const [durable] = await first.execute(sql`
    select where current_setting('fsync') = 'on' and current_setting('synchronous_commit') = 'on'`);
  if (!durable) throw new Error('The benchmark needs fsync and synchronous_commit on');
  return {
    folder,
    async newDatabase(name) {
      await first.execute(sql`create database ${sql.identifier(name)}`);
      const url = Object.assign(new URL(postgres.url), { pathname: `/${name}` }).href;
      return { url, db: open(url) };
    },
  };
}
