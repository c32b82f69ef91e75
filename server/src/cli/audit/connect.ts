import type { Queryable } from '@lendgraph/db';
import type { LogSource } from '../../evidence/log-source.ts';
import type { Vault } from '../../keys/vault.ts';
import { OperatorError } from '../../support/errors.ts';
import { Client } from '../client.ts';
import { serverLog } from './server-log.ts';

export interface Reach {
  /** The database's log if there is one, and else the server's. */
  log: LogSource;
  db: Queryable | null;
  vault: Vault | null;
  client: Client | null;
}

const isSet = (...names: string[]): boolean => names.some((name) => process.env[name]?.trim());

/** Whether the environment names a server or a database, as opposed to leaving the default. */
export function isLogNamed(): boolean {
  return isSet('LENDGRAPH_API_KEY', 'DATABASE_URL', 'DATA_DIR');
}

/** The default data folder may be another deployment's, so a named server comes before it. */
export async function findLog(cleanup: AsyncDisposableStack): Promise<Reach | null> {
  const client = isSet('LENDGRAPH_API_KEY') ? cleanup.use(Client.fromEnvironment()) : null;
  if (isSet('DATABASE_URL', 'DATA_DIR') || !(client || isSet('LENDGRAPH_URL'))) {
    const opened = await (await import('./database.ts')).openLogDatabase(cleanup);
    if (opened) return { ...opened, client };
  }
  return client && { log: serverLog(client), db: null, vault: null, client };
}

export async function requireLog(cleanup: AsyncDisposableStack): Promise<Reach> {
  const reach = await findLog(cleanup);
  if (reach) return reach;
  throw new OperatorError(
    'There is no log to read. Set LENDGRAPH_URL and LENDGRAPH_API_KEY for a server, or ' +
      'DATABASE_URL or DATA_DIR as the server has it.',
  );
}
