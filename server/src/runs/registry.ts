import type { Run, Workflow } from '../engine/workflow.ts';
import type { Catalog } from '../products/catalog.ts';
import type { StartableWorkflow } from './startable.ts';

export interface RegistryParts {
  catalog: Catalog;
}

/** Every workflow that this server can run. */
export class WorkflowRegistry {
  readonly #parts: RegistryParts;

  private constructor(parts: RegistryParts) {
    this.#parts = parts;
  }

  static async open(
    parts: RegistryParts,
    _builtIn: StartableWorkflow[],
  ): Promise<WorkflowRegistry> {
    return new WorkflowRegistry(parts);
  }

  workflowOf(run: Run): Promise<Workflow> {
    return this.#parts.catalog.workflowOf(run);
  }
}
