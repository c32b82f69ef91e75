import { connect, migrateThen, type Queryable } from '@lendgraph/db';
import { ApiKeys } from './access/api-keys.ts';
import { type Credentials, ensureFirstAdmin } from './access/first-admin.ts';
import { Revocations } from './access/revocations.ts';
import { Sessions } from './access/sessions.ts';
import { Intake } from './applications/intake.ts';
import { recordOutcomes } from './applications/outcomes.ts';
import { AuditLog } from './audit/audit-log.ts';
import { Backtests } from './backtests/service.ts';
import { watchShadows } from './drafts/shadow-reader.ts';
import { Engine } from './engine/engine.ts';
import { SegmentQueue } from './engine/queue.ts';
import type { WorkerLimits } from './engine/worker.ts';
import { Vault } from './keys/vault.ts';
import { Monitoring } from './monitoring/service.ts';
import { Catalog } from './products/catalog.ts';
import { loadShippedProducts } from './products/shipped.ts';
import { shippedPolicies } from './products/shipped-files.ts';
import { recordCases } from './reviews/case-rows.ts';
import { watchDeadlines } from './reviews/deadlines.ts';
import type { Settings } from './settings.ts';
import type { Logger } from './support/logger.ts';

export interface Services {
  db: Queryable;
  log: Logger;
  vault: Vault;
  auditLog: AuditLog;
  engine: Engine;
  catalog: Catalog;
  intake: Intake;
  monitoring: Monitoring;
  backtests: Backtests;
  apiKeys: ApiKeys;
  revocations: Revocations;
  sessions: Sessions;
  /** The origin at which people reach the console. */
  publicUrl: string;
  settings: Settings;
}

export interface ServiceOptions {
  databaseUrl: string;
  masterKey: Buffer;
  publicUrl: string;
  settings: Settings;
  /** Called as soon as the first administrator is stored: the credentials are never known again. */
  onFirstAdmin(credentials: Credentials): void;
  log: Logger;
  limits?: Partial<WorkerLimits>;
  onQuery?(text: string): void;
}

/** The composition root. Each part leaves its way of stopping on `cleanup`. */
export async function startServices(
  options: ServiceOptions,
  cleanup: AsyncDisposableStack,
): Promise<Services> {
  const { databaseUrl, log, limits, publicUrl, settings } = options;
  const policies = shippedPolicies();
  const connection = cleanup.adopt(connect(databaseUrl, options.onQuery), (it) => it.close());
  const { db } = connection;
  // Stops before the pool closes, but after the workers, whose last events it still seals.
  const sealing = cleanup.use(new AsyncDisposableStack());

  const { vault, queue, apiKeys } = await migrateThen(databaseUrl, async () => {
    const vault = await Vault.open(db, options.masterKey);
    const queue = cleanup.adopt(await SegmentQueue.open(databaseUrl, log), (it) => it.stop());
    const apiKeys = new ApiKeys(db, vault);
    await loadShippedProducts(db, policies);
    const credentials = await ensureFirstAdmin(db, apiKeys, {
      email: settings.ADMIN_EMAIL,
      password: settings.ADMIN_PASSWORD,
      apiKey: settings.ADMIN_API_KEY,
    });
    if (credentials) options.onFirstAdmin(credentials);
    return { vault, queue, apiKeys };
  });

  const auditLog = sealing.adopt(await AuditLog.start(connection, log, vault), (it) => it.stop());
  const catalog = new Catalog(db);
  const engine = new Engine({
    db,
    vault,
    queue,
    resolveWorkflow: (run) => catalog.workflowOf(run),
    hooks: {
      async within(tx, changes) {
        await recordOutcomes(tx, changes);
        await recordCases(tx, changes);
      },
      after: () => auditLog.appended(),
    },
    log,
    limits,
  });
  cleanup.defer(() => engine.stopWaiting());
  await engine.startWorking();
  cleanup.adopt(watchDeadlines(db, engine, log), (it) => it.stop());
  const backtests = new Backtests({ db, databaseUrl, vault, catalog, log });
  cleanup.defer(() => backtests.stop());
  const monitoring = new Monitoring({ db, auditLog, catalog, log });
  cleanup.defer(() => monitoring.stop());
  cleanup.adopt(watchShadows(db, catalog, log), (it) => it.stop());
  const intake = new Intake({ db, vault, catalog, engine, auditLog });
  const revocations = cleanup.adopt(new Revocations(db, log), (it) => it.stop());
  const sessions = new Sessions({ db, vault, log, publicUrl, settings });
  return {
    db,
    log,
    vault,
    auditLog,
    engine,
    catalog,
    intake,
    backtests,
    monitoring,
    publicUrl,
    settings,
    apiKeys,
    revocations,
    sessions,
  };
}
