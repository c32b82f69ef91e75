import type postgres from 'postgres';
import { isPoolerRefusal, POOLER_MESSAGE } from './pooler.ts';

const OLDEST_POSTGRES = 15;

/** The database cannot be used. The message is for the operator. */
export class DatabaseSetupError extends Error {}

export async function checkServer(client: postgres.Sql, url: string): Promise<void> {
  const [server] = await client<{ major: number; encoding: string }[]>`
    select current_setting('server_version_num')::int / 10000 as major,
           current_setting('server_encoding') as encoding`.catch((error: NodeJS.ErrnoException) => {
    if (isPoolerRefusal(error)) throw new DatabaseSetupError(POOLER_MESSAGE);
    const { host, pathname } = new URL(url);
    throw new DatabaseSetupError(
      `Cannot connect to Postgres at ${host}${pathname}: ${error.message || error.code}`,
    );
  });
  if (!server || server.major < OLDEST_POSTGRES) {
    throw new DatabaseSetupError(
      `Postgres ${server?.major} is too old. Lendgraph needs ${OLDEST_POSTGRES} or later.`,
    );
  }
  if (server.encoding !== 'UTF8') {
    throw new DatabaseSetupError(
      `The database's encoding is ${server.encoding}. Lendgraph needs one created with UTF8.`,
    );
  }
}
