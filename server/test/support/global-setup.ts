import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startEmbeddedPostgres } from '@lendgraph/db/embedded';

/** One real Postgres for the whole run. Each test file makes its own databases in it. */
export default async function setup(project) {
  const dataDir = mkdtempSync(join(tmpdir(), 'lendgraph-test-'));
  const settings = { fsync: 'off', max_connections: '300' };
  const postgres = await startEmbeddedPostgres({ dataDir, settings });
  project.provide('postgresUrl', postgres.url);
  return async () => {
    await postgres.stop();
    rmSync(dataDir, { recursive: true, force: true });
  };
}
