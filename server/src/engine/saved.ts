import type { Data } from '../audit/events.ts';
import type { DataKey } from '../keys/data-key.ts';
import { checkpointOf, inputOf } from './change.ts';
import { type Interrupt, Recorder } from './recorder.ts';
import type { Run } from './workflow.ts';

export interface Saved {
  /** With LangGraph's own channels. Before the first segment, it is the run's input. */
  state: Data;
  /** What the open pause asks. */
  interrupt: Interrupt | null;
}

/** What a run's last commit holds. It needs no graph, so it outlives the run's revision. */
export async function savedOf(run: Run, key: DataKey): Promise<Saved> {
  const checkpoint = checkpointOf(run, key);
  if (!checkpoint) {
    const input = inputOf(run, key);
    return { state: input && 'start' in input ? input.start : {}, interrupt: null };
  }
  const recorder = new Recorder();
  await recorder.restore(checkpoint);
  const interrupt = recorder.interrupts.find(({ id }) => id === run.pause?.interruptId) ?? null;
  return { state: recorder.state, interrupt };
}
