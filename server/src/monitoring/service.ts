import type { Queryable } from '@lendgraph/db';
import type { AuditLog } from '../audit/audit-log.ts';
import type { Catalog } from '../products/catalog.ts';
import type { Logger } from '../support/logger.ts';

export interface MonitoringParts {
  db: Queryable;
  auditLog: AuditLog;
  catalog: Catalog;
  log: Logger;
}

export class Monitoring {
  constructor(parts: MonitoringParts) {
    void parts;
  }

  async stop(): Promise<void> {}
}
