import { Command, GraphRecursionError, isInvalidResume, START } from '@langchain/langgraph';
import type { Actor } from '../audit/actor.ts';
import type { Data } from '../audit/events.ts';
import { type Interrupt, type NodeVisit, Recorder } from './recorder.ts';
import type { Run, Workflow } from './workflow.ts';

/** What a segment begins with. With neither, it goes on from its checkpoint. */
export type SegmentInput =
  { start: Data } | { answer: unknown; interruptId: string; node: string; actor: Actor | null };

export type SegmentEnd =
  | { kind: 'completed' }
  | { kind: 'paused'; node: string; interrupt: Interrupt }
  | { kind: 'boundary'; next: string[] }
  | { kind: 'failed'; node: string | null; error: unknown };

export interface Segment {
  visits: NodeVisit[];
  end: SegmentEnd;
  checkpoint: Uint8Array | null;
  inputUsed: boolean;
  state: Data;
}

const MAX_STEPS_PER_SEGMENT = 200;

/** Runs the graph in memory, up to its next pause, outside call, failure or end. Stores nothing. */
export async function runSegment(
  workflow: Workflow,
  run: Run,
  from: { checkpoint: Uint8Array | null; input: SegmentInput | null },
  timeoutMs: number,
): Promise<Segment> {
  const recorder = new Recorder();
  if (from.checkpoint) await recorder.restore(from.checkpoint);
  const end = await invoke(workflow, run, recorder, from.input, timeoutMs)
    .catch((error: unknown) => {
      // No attempt would make the node take this answer, so it asks again.
      if (isInvalidResume(error)) return invoke(workflow, run, recorder, null, timeoutMs);
      throw error;
    })
    .catch((error: unknown): SegmentEnd => {
      const thrower = recorder.visits.find(({ result }) => result.kind === 'threw');
      return { kind: 'failed', node: thrower?.node ?? null, error };
    });
  const isDropped = end.kind === 'completed' && workflow.dropsFinalState;
  return {
    visits: [...recorder.visits],
    end,
    inputUsed: recorder.advanced || wasTaken(from.input, recorder),
    state: recorder.state,
    checkpoint: isDropped ? null : await recorder.dump(),
  };
}

/** Given twice, an answer would also be taken for the node's next question. */
function wasTaken(input: SegmentInput | null, { interrupts }: Recorder): boolean {
  return !!input && 'answer' in input && interrupts.every(({ id }) => id !== input.interruptId);
}

async function invoke(
  { graph, pureNodes, maxSteps }: Workflow,
  run: Run,
  recorder: Recorder,
  input: SegmentInput | null,
  timeoutMs: number,
): Promise<SegmentEnd> {
  const stepsLeft = (maxSteps ?? Number.POSITIVE_INFINITY) - recorder.steps;
  if (stepsLeft <= 0) throw new Error(`The run has taken ${maxSteps} steps, which is its limit`);
  const boundaries = Object.keys(graph.nodes).filter(
    (name) => name !== START && !pureNodes.has(name),
  );
  const configurable = {
    thread_id: run.id,
    correlation_id: run.correlationId,
    application_id: run.applicationId,
    __pregel_checkpointer: recorder,
  };
  const timeout = new AbortController();
  const timer = setTimeout(() => timeout.abort(), timeoutMs).unref();
  try {
    await graph.invoke(toGraphInput(input) as never, {
      configurable,
      durability: 'sync',
      recursionLimit: Math.min(MAX_STEPS_PER_SEGMENT, stepsLeft),
      interruptBefore: boundaries as never[],
      interruptAfter: boundaries as never[],
      signal: timeout.signal,
    });
  } catch (error) {
    if (timeout.signal.aborted) throw new Error(`No result within ${timeoutMs} ms`);
    // A long loop commits, and goes on in another segment. A node's own inner graph is its failure.
    const hasThrown = recorder.visits.some(({ result }) => result.kind === 'threw');
    if (!maxSteps || hasThrown || !(error instanceof GraphRecursionError)) throw error;
  } finally {
    clearTimeout(timer);
  }
  for (const { node, result } of recorder.visits) {
    if (result.kind === 'interrupted') return { kind: 'paused', node, interrupt: result.interrupt };
  }
  const next =
    boundaries.length > 0 || maxSteps ? (await graph.getState({ configurable })).next : [];
  return next.length > 0 ? { kind: 'boundary', next } : { kind: 'completed' };
}

function toGraphInput(input: SegmentInput | null): unknown {
  if (input === null) return null;
  if ('start' in input) return input.start;
  return new Command({ resume: { [input.interruptId]: input.answer } });
}
