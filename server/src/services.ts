import { connect, migrateThen, type Queryable } from '@lendgraph/db';
import { ApiKeys } from './access/api-keys.ts';
import { type Credentials, ensureFirstAdmin } from './access/first-admin.ts';
import { Quotas } from './access/quotas.ts';
import { Revocations } from './access/revocations.ts';
import { Sessions } from './access/sessions.ts';
import { Applicants } from './applications/applicants.ts';
import { Intake } from './applications/intake.ts';
import { recordOutcomes } from './applications/outcomes.ts';
import { Assistant } from './assistant/service.ts';
import { AuditLog } from './audit/audit-log.ts';
import { Backtests } from './backtests/service.ts';
import { Documents } from './documents/service.ts';
import { draftingWorkflows } from './drafting/workflows.ts';
import { watchShadows } from './drafts/shadow-reader.ts';
import { Engine } from './engine/engine.ts';
import type { WorkerLimits } from './engine/worker.ts';
import { Imports } from './import/service.ts';
import { Vault } from './keys/vault.ts';
import { Metrics } from './metrics/metrics.ts';
import { Monitoring } from './monitoring/service.ts';
import { Notices } from './notices/service.ts';
import { Offers } from './offers/service.ts';
import { Catalog } from './products/catalog.ts';
import { loadShippedProducts } from './products/shipped.ts';
import { shippedPolicies } from './products/shipped-files.ts';
import { recordCases } from './reviews/case-rows.ts';
import { watchDeadlines } from './reviews/deadlines.ts';
import { WorkflowRegistry } from './runs/registry.ts';
import { Sanctions } from './sanctions/service.ts';
import { Scoring } from './scoring/service.ts';
import type { Settings } from './settings.ts';
import { DatabaseWatch } from './support/database-watch.ts';
import type { Logger } from './support/logger.ts';
import { Webhooks } from './webhooks/service.ts';

export interface Services {
  db: Queryable;
  log: Logger;
  vault: Vault;
  auditLog: AuditLog;
  engine: Engine;
  catalog: Catalog;
  workflows: WorkflowRegistry;
  intake: Intake;
  imports: Imports;
  documents: Documents;
  sanctions: Sanctions;
  scoring: Scoring;
  assistant: Assistant;
  offers: Offers;
  notices: Notices;
  webhooks: Webhooks;
  monitoring: Monitoring;
  backtests: Backtests;
  apiKeys: ApiKeys;
  quotas: Quotas;
  metrics: Metrics;
  databaseWatch: DatabaseWatch;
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
  /** Whether it takes jobs and does the background work, or only answers callers. */
  isWorker: boolean;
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
  const connection = cleanup.adopt(
    connect(databaseUrl, { isServer: true, onQuery: options.onQuery }),
    (it) => it.close(),
  );
  const { db } = connection;
  // Parts stop in the reverse order, so the log outlasts the workers and seals their last events.
  const own = <Part extends { stop(): Promise<void> }>(part: Part): Part =>
    cleanup.adopt(part, () => part.stop());

  const { vault, apiKeys } = await migrateThen(databaseUrl, async () => {
    const vault = await Vault.open(db, options.masterKey);
    const apiKeys = new ApiKeys(db, vault);
    await loadShippedProducts(db, policies);
    const credentials = await ensureFirstAdmin(db, apiKeys, {
      email: settings.ADMIN_EMAIL,
      password: settings.ADMIN_PASSWORD,
      apiKey: settings.ADMIN_API_KEY,
    });
    if (credentials) options.onFirstAdmin(credentials);
    return { vault, apiKeys };
  });

  const auditLog = own(await AuditLog.start(connection, log, vault));
  const databaseWatch = own(new DatabaseWatch(connection, log));
  const metrics = new Metrics(db);
  const applicants = new Applicants(db, vault);
  const base = { db, databaseUrl, log, vault, auditLog, applicants, publicUrl, settings };
  const sanctions = own(new Sanctions(base));
  const scoring = own(new Scoring(base));
  const assistant = own(new Assistant(base));
  const catalog = new Catalog(db, {
    screening: sanctions,
    documents: { kindsOf: (id) => documents.kindsOf(id) },
    calls: scoring,
    summaries: assistant,
  });
  const core = { ...base, catalog, sanctions, assistant };
  const workflows = await WorkflowRegistry.open(core, draftingWorkflows(core));
  const engine: Engine = new Engine({
    connection,
    vault,
    resolveWorkflow: (run) => workflows.workflowOf(run),
    hooks: {
      async within(tx, changes) {
        await recordOutcomes(tx, changes);
        await recordCases(tx, changes);
        await offers.record(tx, changes);
      },
      after(changes) {
        auditLog.appended();
        metrics.count(changes);
      },
    },
    log,
    limits,
  });
  cleanup.defer(() => engine.stopWaiting());

  const parts = { ...core, engine, workflows, intake: new Intake({ ...core, engine }) };
  const documents: Documents = own(new Documents(parts));
  const offers: Offers = own(new Offers(parts));
  const notices = own(new Notices(parts));
  const webhooks = own(new Webhooks(parts));
  const imports = own(new Imports(parts));
  const backtests = own(new Backtests(parts));
  const monitoring = own(new Monitoring(parts));
  const revocations = own(new Revocations(db, log));
  const sessions = new Sessions(parts);

  if (options.isWorker) {
    await own(engine).startWorking();
    own(watchDeadlines(db, engine, log));
    own(watchShadows(db, catalog, log));
    for (const part of [documents, offers, notices, webhooks, imports, backtests])
      part.startWorking();
  }
  return {
    ...parts,
    scoring,
    documents,
    offers,
    notices,
    webhooks,
    imports,
    backtests,
    monitoring,
    apiKeys,
    quotas: new Quotas(settings),
    metrics,
    databaseWatch,
    revocations,
    sessions,
  };
}
