import type { LangGraphRunnableConfig } from '@langchain/langgraph';
import type { runs } from '@lendgraph/db';
import type { Data } from '../audit/events.ts';
import type { Interrupt } from './recorder.ts';

export type Run = typeof runs.$inferSelect;

interface InvokeOptions extends LangGraphRunnableConfig {
  durability: 'sync';
  interruptBefore?: never[];
  interruptAfter?: never[];
}

/** The part of a compiled `StateGraph` that the engine uses, whatever its state and nodes. */
export interface CompiledGraph {
  nodes: object;
  builder: { channels: object };
  invoke(input: never, options: InvokeOptions): Promise<unknown>;
  getState(config: LangGraphRunnableConfig): Promise<{ next: string[] }>;
  getGraphAsync(): Promise<{
    nodes: Record<string, { id: string }>;
    edges: { source: string; target: string; conditional?: boolean }[];
  }>;
}

export interface PauseDescription {
  actions: string[];
  /** Stored and logged in clear. */
  details: Data;
  /** Logged encrypted. */
  privateDetails?: Data;
}

/** One revision of a graph, with what the engine must be told about it. */
export interface Workflow {
  name: string;
  revision: string;
  /** Compiled without a checkpointer: the engine brings one for each segment. */
  graph: CompiledGraph;
  /** Nodes that are safe to run again. Every other node gets a commit before and after it. */
  pureNodes: ReadonlySet<string>;
  /** State that may stand in the log in clear. Changes to the rest are stored encrypted. */
  publicState: ReadonlySet<string>;
  /** Set if the log tells all that is needed of a completed run, which then stores no state. */
  dropsFinalState?: boolean;
  /** Bounds a whole run. Without it, only a segment is bounded. */
  maxSteps?: number;
  /** Says what a person may do, given the value that a node passed to `interrupt`. */
  describePause(value: unknown, interrupt: Interrupt): PauseDescription;
  /** Says why a node led where it did, given its public changes. */
  explainBranch?(node: string, changes: Data, next: string[]): string | null;
}

/** Finds the revision that a run started on. It throws rather than give another. */
export type WorkflowResolver = (run: Run) => Promise<Workflow>;
