import { type Queryable, workflowRevisions } from '@lendgraph/db';
import { eq } from 'drizzle-orm';
import type { Run, Workflow } from '../engine/workflow.ts';
import type { BuiltGraph, Catalog } from '../products/catalog.ts';
import { isUnderwriting } from '../workflows/underwriting/index.ts';
import { type Outline, outlineOf } from './outline.ts';
import type { StartableWorkflow } from './startable.ts';

export interface RegistryParts {
  db: Queryable;
  catalog: Catalog;
}

export interface RegisteredWorkflow extends StartableWorkflow {
  outline: Outline;
}

/** Every workflow that this server can run. */
export class WorkflowRegistry {
  readonly #parts: RegistryParts;
  /** Of each name, the revision that new runs start on comes first. */
  readonly #revisions: RegisteredWorkflow[];
  readonly #builtInNames: Set<string>;

  private constructor(parts: RegistryParts, revisions: RegisteredWorkflow[], builtIn: string[]) {
    this.#parts = parts;
    this.#revisions = revisions;
    this.#builtInNames = new Set(builtIn);
  }

  static async open(parts: RegistryParts, builtIn: StartableWorkflow[]): Promise<WorkflowRegistry> {
    const revisions = await Promise.all(
      builtIn.map(async (it) => ({ ...it, outline: await outlineOf(it) })),
    );
    for (const registered of revisions) await storeOutline(parts.db, registered);
    return new WorkflowRegistry(
      parts,
      revisions,
      builtIn.map(({ workflow }) => workflow.name),
    );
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

  /** Lendgraph's own workflows show their state through fields of their own, which guard it. */
  isBuiltIn(name: string): boolean {
    return isUnderwriting(name) || this.#builtInNames.has(name);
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
