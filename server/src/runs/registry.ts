import { type Queryable, workflowRevisions } from '@lendgraph/db';
import { eq } from 'drizzle-orm';
import type { Run, Workflow } from '../engine/workflow.ts';
import type { BuiltGraph } from '../products/catalog.ts';
import type { Settings } from '../settings.ts';
import type { Logger } from '../support/logger.ts';
import { isUnderwriting } from '../workflows/underwriting/index.ts';
import { adapt, type LendersParts } from './lenders/adapt.ts';
import { loadDefinitions } from './lenders/load.ts';
import { type Outline, outlineOf } from './outline.ts';
import type { StartableWorkflow } from './startable.ts';
import { describeStranded, findStranded, type Stranded } from './stranded.ts';

export interface RegistryParts extends LendersParts {
  settings: Settings;
  log: Logger;
}

export interface RegisteredWorkflow extends StartableWorkflow {
  outline: Outline;
}

/** Every workflow that this server can run. */
export class WorkflowRegistry {
  readonly #parts: RegistryParts;
  /** Of each name, the revision that new runs start on comes first. */
  readonly #revisions: RegisteredWorkflow[];

  private constructor(parts: RegistryParts, revisions: RegisteredWorkflow[]) {
    this.#parts = parts;
    this.#revisions = revisions;
  }

  /** Runs whose revision is gone do not stop the server, which is needed to cancel them. */
  static async open(parts: RegistryParts, builtIn: StartableWorkflow[]): Promise<WorkflowRegistry> {
    const definitions = await loadDefinitions(parts.settings.WORKFLOWS);
    const lenders = await Promise.all(definitions.map((it) => adapt(parts, it)));
    const revisions = await Promise.all(
      [...builtIn, ...lenders].map(async (it) => ({ ...it, outline: await outlineOf(it) })),
    );
    for (const registered of revisions) await storeOutline(parts.db, registered);
    const registry = new WorkflowRegistry(parts, revisions);
    for (const found of await registry.stranded()) parts.log.error(describeStranded(found));
    return registry;
  }

  stranded(): Promise<Stranded[]> {
    return findStranded(this.#parts.db, this.#revisions);
  }

  /** The revisions that new runs start on. */
  get startable(): RegisteredWorkflow[] {
    return this.#revisions.filter((it) => it === this.named(it.workflow.name));
  }

  named(name: string): RegisteredWorkflow | undefined {
    return this.#revisions.find(({ workflow }) => workflow.name === name);
  }

  /** Only the revision that the run started on. */
  revisionOf({ revision }: Pick<Run, 'revision'>): RegisteredWorkflow | undefined {
    return this.#revisions.find(({ workflow }) => workflow.revision === revision);
  }

  async workflowOf(run: Run): Promise<Workflow> {
    if (isUnderwriting(run.workflow)) return this.#parts.catalog.workflowOf(run);
    const registered = this.revisionOf(run);
    if (!registered) throw new Error(revisionIsGone(run));
    return registered.workflow;
  }

  async graphOf(run: Run): Promise<BuiltGraph | Outline> {
    return isUnderwriting(run.workflow) ? this.#parts.catalog.graphOf(run) : this.outlineOf(run);
  }

  /** Whether or not its code is still registered. */
  async outlineOf({ revision }: Pick<Run, 'revision'>): Promise<Outline> {
    const registered = this.revisionOf({ revision });
    if (registered) return registered.outline;
    const [row] = await this.#parts.db
      .select()
      .from(workflowRevisions)
      .where(eq(workflowRevisions.revision, revision));
    if (!row) throw new Error(`The revision ${revision} was never registered`);
    return { ...row.outline, revision };
  }
}

export function revisionIsGone({ revision }: Run): string {
  return (
    `The run started on ${revision}, which this server does not have, and it goes on with no ` +
    'other graph. Register that revision again, or cancel the run.'
  );
}

/** Labels are no part of a revision, so a stored outline takes the latest. */
async function storeOutline(db: Queryable, registered: RegisteredWorkflow): Promise<void> {
  const { revision, ...outline } = registered.outline;
  await db
    .insert(workflowRevisions)
    .values({ revision, workflow: registered.workflow.name, outline })
    .onConflictDoUpdate({ target: workflowRevisions.revision, set: { outline } });
}
