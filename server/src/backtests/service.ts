import type { Queryable } from '@lendgraph/db';
import type { Vault } from '../keys/vault.ts';
import type { Catalog } from '../products/catalog.ts';
import type { Logger } from '../support/logger.ts';

export interface BacktestParts {
  db: Queryable;
  databaseUrl: string;
  vault: Vault;
  catalog: Catalog;
  log: Logger;
}

export class Backtests {
  constructor(parts: BacktestParts) {
    void parts;
  }

  async stop(): Promise<void> {}
}
