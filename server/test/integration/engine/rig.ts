import { randomUUID } from 'node:crypto';
import { Annotation, END, interrupt, START, StateGraph } from '@langchain/langgraph';
import { auditEvents, connect, migrateThen, principals, runs } from '@lendgraph/db';
import { asc, eq, sql } from 'drizzle-orm';
import { checkpointOf, failureOf } from '../../../src/engine/change.ts';
import { startRun } from '../../../src/engine/commands.ts';
import { Engine } from '../../../src/engine/engine.ts';
import { Recorder } from '../../../src/engine/recorder.ts';
import { Vault } from '../../../src/keys/vault.ts';
import { createLogger } from '../../../src/support/logger.ts';

const MASTER_KEY = Buffer.alloc(32, 7);
const OWNER = '00000000-0000-4000-8000-000000000001';
const HANG_MS = 60_000;

export const CAUSE = { actor: { id: OWNER, role: 'ADMIN', person: OWNER }, correlationId: 'test' };

export const State = Annotation.Root({
  trail: Annotation({ reducer: (earlier, added) => [...earlier, ...added], default: () => [] }),
  amount: Annotation(),
  secret: Annotation(),
});

export const mark = (word) => () => ({ trail: [word] });
export const ask = () => ({ trail: [interrupt({}).action] });
export const never = () => new Promise(() => {});

/** Every node is pure but those in `boundaries`, and all state is public but `secret`. */
export function workflowOf(builder, boundaries = []) {
  const pure = Object.keys(builder.nodes).filter((node) => !boundaries.includes(node));
  return {
    name: 'test',
    revision: randomUUID(),
    graph: builder.compile(),
    pureNodes: new Set(pure),
    publicState: new Set(['trail', 'amount']),
    describePause: () => ({ actions: ['YES', 'NO'], details: {} }),
  };
}

/** A workflow that takes its nodes one after the other. */
export function chain(nodes, boundaries = []) {
  const builder = new StateGraph(State).addNode(nodes);
  const names = [START, ...Object.keys(nodes), END];
  for (const [index, name] of names.slice(1).entries()) builder.addEdge(names[index], name);
  return workflowOf(builder, boundaries);
}

/** An engine on a real database, with ways to start runs and to read what they stored. */
export async function openRig(url, { workflows = [], limits, within, working = true } = {}) {
  const log = createLogger('silent');
  const connection = connect(url);
  const { db } = connection;
  const vault = await migrateThen(url, () => Vault.open(db, MASTER_KEY));
  await db
    .insert(principals)
    .values({ id: OWNER, personId: OWNER, kind: 'PERSON', name: 'Owner', role: 'ADMIN' })
    .onConflictDoNothing();
  const known = new Map(workflows.map((workflow) => [workflow.revision, workflow]));
  const engine = new Engine({
    connection,
    vault,
    log,
    limits: { retries: { maxAttempts: 2, firstDelaySeconds: 0 }, ...limits },
    resolveWorkflow: async ({ revision }) => known.get(revision),
    hooks: { within: within ?? (async () => {}), after() {} },
  });
  if (working) await engine.startWorking();

  const rig = {
    db,
    vault,
    engine,
    async start(workflow, input = {}, tx = null) {
      if (!tx) return db.transaction((own) => rig.start(workflow, input, own));
      known.set(workflow.revision, workflow);
      const id = randomUUID();
      const dataKey = vault.newDataKey(id);
      const ids = { id, ownerId: OWNER, applicationId: null, policyVersionId: null };
      await vault.storeDataKeys(tx, [dataKey]);
      await engine.insert(tx, [
        startRun({ ...ids, workflow, input, key: dataKey.key, cause: CAUSE }),
      ]);
      return id;
    },
    async read(id) {
      const [run] = await db.select().from(runs).where(eq(runs.id, id));
      return run;
    },
    /** The run, once it has ended or paused. */
    async settled(id) {
      await engine.waitFor(id, HANG_MS);
      return rig.read(id);
    },
    async run(workflow, input) {
      return rig.settled(await rig.start(workflow, input));
    },
    async answer({ id, pause }, action, comment) {
      const { userErrors } = await engine.resume(id, pause.id, { action, comment }, CAUSE);
      if (userErrors.length > 0) throw new Error(userErrors[0].message);
      return rig.settled(id);
    },
    async events(id) {
      const rows = await db
        .select({ body: auditEvents.body, transaction: sql`xmin::text` })
        .from(auditEvents)
        .where(eq(auditEvents.runId, id))
        .orderBy(asc(auditEvents.sequence));
      return rows.map(({ body, transaction }) => ({ ...JSON.parse(body), transaction }));
    },
    async story(id) {
      return (await rig.events(id)).map(inBrief);
    },
    /** The story, grouped by the transaction that Postgres says wrote each event. */
    async commits(id) {
      const groups = Map.groupBy(await rig.events(id), (event) => event.transaction);
      return [...groups.values()].map((events) => events.map(inBrief));
    },
    /** The version of the run for which a job is stored, if one is. */
    async jobs(id) {
      const rows = await db.execute(sql`select version from segment_jobs where run_id = ${id}`);
      return rows.map(({ version }) => version);
    },
    /** The trail in the run's stored checkpoint. */
    async trail(id) {
      const [key] = await vault.loadDataKeys(db, [id]);
      const recorder = new Recorder();
      await recorder.restore(checkpointOf(await rig.read(id), key));
      return recorder.state.trail;
    },
    async failure(run) {
      const [key] = await vault.loadDataKeys(db, [run.dataKeyId]);
      return failureOf(run, key);
    },
    async [Symbol.asyncDispose]() {
      await engine.stop();
      await connection.close();
    },
  };
  return rig;
}

function inBrief({ type, node }) {
  return node ? `${type} ${node}` : type;
}
