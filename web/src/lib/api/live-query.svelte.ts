import type { AnyVariables, TypedDocumentNode } from '@urql/core';
import { follow } from './follow.svelte.ts';
import { graphql } from './graphql.ts';
import { Query } from './query.svelte.ts';

const LatestCursor = graphql(`
  query LatestCursor { latestCursor }
`);

const StatusChanges = graphql(`
  subscription StatusChanges($after: String, $product: String) {
    transitions(
      after: $after
      product: $product
      kinds: [RUN_STARTED, PAUSED, RESUMED, RUN_COMPLETED, RUN_FAILED, RUN_CANCELLED]
    ) { cursor }
  }
`);

/** A list that is read again when a run changes its status. Its cost is bounded at any traffic. */
export class LiveQuery<Data, Variables extends AnyVariables> extends Query<Data, Variables> {
  #isPaused = $state(false);

  constructor(
    document: TypedDocumentNode<Data, Variables>,
    variables: () => NoInfer<Variables>,
    product: string | null = null,
  ) {
    const start = new Query(LatestCursor, () => ({}));
    super(document, variables, start);
    follow(StatusChanges, {
      variables: () => (start.data ? { after: start.data.latestCursor, product } : null),
      batchMs: 100,
      onBatch: () => {
        if (!this.#isPaused) this.refreshSoon();
      },
    });
  }

  /** While paused, the rows hold still. */
  get isPaused(): boolean {
    return this.#isPaused;
  }

  set isPaused(isPaused: boolean) {
    this.#isPaused = isPaused;
    if (!isPaused) this.refresh();
  }
}
