import type { z } from 'zod';

/** What a workflow is told of its application. It has nothing that identifies the applicant. */
export interface ApplicationSummary {
  /** The product's key. */
  product: string;
  currency: string;
  /** The decision fields, as the caller of `runStart` may see them. */
  fields: Record<string, unknown>;
  /** Such as `APPROVED`. Null until it is decided. */
  outcome: string | null;
}

/** A `StateGraph`, compiled or not. Its types give the names that a definition may use. */
type Graph<State, Node extends string> =
  { compile(): Compiled<State, Node> } | Compiled<State, Node>;

interface Compiled<State, Node extends string> {
  readonly '~RunOutput': State;
  readonly '~NodeType': Node;
}

export interface WorkflowDefinition<
  State = Record<string, unknown>,
  Node extends string = string,
  Input = Record<string, unknown>,
> {
  /** What `runStart` takes: lower-case letters, digits and hyphens. */
  name: string;
  /** From 1. Raise it when a run that waits must not go on with the new code. */
  version?: number;
  label?: string;
  description?: string;
  graph: Graph<State, Node>;
  /** Checks `runStart`'s input. Without it, the input may set any key of the graph's input. */
  input?: z.ZodType<Input>;
  /** Makes the first state. Without it, that is the input. */
  start?(given: { input: Input; application: ApplicationSummary | null }): Partial<NoInfer<State>>;
  /** Whether it runs on an application. OPTIONAL by default. */
  application?: 'REQUIRED' | 'OPTIONAL' | 'NONE';
  /** With `anyone`, partners can start it too. `staff` by default. */
  startedBy?: 'staff' | 'anyone';
  /** Nodes that are quick, and safe to run again. Every other gets a commit before and after. */
  pure?: NoInfer<Node>[];
  /** State that stands in the audit log in clear, for good. The rest is encrypted. */
  public?: (keyof NoInfer<State> & string)[];
  /** Names of nodes for the console. */
  labels?: Partial<Record<NoInfer<Node>, string>>;
  /** How many steps a run may take before it fails. 1,000 by default. */
  maxSteps?: number;
}

/** A module named in WORKFLOWS exports one of these, or a list of them, as its default. */
export function defineWorkflow<State, Node extends string, Input>(
  definition: WorkflowDefinition<State, Node, Input>,
): WorkflowDefinition<State, Node, Input> {
  return definition;
}
