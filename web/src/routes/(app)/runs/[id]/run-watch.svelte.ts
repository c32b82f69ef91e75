import { follow } from '#lib/api/follow.svelte.ts';
import { Query } from '#lib/api/query.svelte.ts';
import { RunCase, RunHistory, RunTransitions, type Transition } from './operations.ts';

/** One run, kept current: its transitions stream in, and each batch reads the case again. */
export class RunWatch {
  readonly query;
  readonly transitions: Transition[];
  #streamed = $state.raw<Transition[]>([]);

  constructor(id: string) {
    const history = new Query(RunHistory, () => ({ id }));
    this.query = new Query(RunCase, () => ({ id }), history);
    this.transitions = $derived([...(history.data?.run?.transitions ?? []), ...this.#streamed]);
    follow(RunTransitions, {
      variables() {
        const run = history.data?.run;
        return run ? { id, after: run.transitions.at(-1)?.cursor } : null;
      },
      batchMs: 10,
      onBatch: (batch) => {
        this.#streamed = [...this.#streamed, ...batch];
        this.query.refresh();
      },
    });
  }
}
