import { randomBytes } from 'node:crypto';
import { connect } from '@lendgraph/db';
import { sql } from 'drizzle-orm';
import { inject } from 'vitest';

/** The URL of a new, empty database. */
export async function createDatabase() {
  const url = new URL(inject('postgresUrl'));
  const name = `test_${randomBytes(8).toString('hex')}`;
  const connection = connect(url.href);
  await connection.db.execute(sql`create database ${sql.identifier(name)}`);
  await connection.close();
  url.pathname = `/${name}`;
  return url.href;
}
