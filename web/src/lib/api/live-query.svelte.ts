import type { AnyVariables, TypedDocumentNode } from '@urql/core';
import { follow } from './follow.svelte.ts';
import { graphql } from './graphql.ts';
import { Query } from './query.svelte.ts';

const LatestCursor = graphql(`
  query LatestCursor { latestCursor }
`);

const StatusChanges = graphql(`
  subscription StatusChanges($after: String, $product: String) {
    item: transitions(
      after: $after
      product: $product
      kinds: [RUN_STARTED, PAUSED, RESUMED, RUN_COMPLETED, RUN_FAILED, RUN_CANCELLED]
    ) { cursor }
  }
`);

const WorkflowSteps = graphql(`
  subscription WorkflowSteps($after: String, $workflow: String) {
    item: transitions(after: $after, workflow: $workflow) { cursor }
  }
`);

const AuditChanges = graphql(`
  subscription AuditChanges($after: String, $types: [String!]) {
    item: auditFeed(after: $after, types: $types) { cursor }
  }
`);

/**
 * A change of status in any run or one product's, any step of one workflow, or for staff, audit
 * events: some types or all.
 */
type Trigger = { product: string | null } | { workflow: string } | { events: string[] | null };

/** A list that is read again when its trigger fires. Its cost is bounded at any traffic. */
export class LiveQuery<Data, Variables extends AnyVariables> extends Query<Data, Variables> {
  #isPaused = $state(false);

  constructor(
    document: TypedDocumentNode<Data, Variables>,
    variables: () => NoInfer<Variables>,
    trigger: Trigger = { product: null },
  ) {
    const start = new Query(LatestCursor, () => ({}));
    super(document, variables, start);
    const from = <Rest>(rest: Rest) => ({
      variables: () => (start.data ? { after: start.data.latestCursor, ...rest } : null),
      batchMs: 100,
      onBatch: () => {
        if (!this.#isPaused) this.refreshSoon();
      },
    });
    if ('events' in trigger) follow(AuditChanges, from({ types: trigger.events }));
    else if ('workflow' in trigger) follow(WorkflowSteps, from(trigger));
    else follow(StatusChanges, from(trigger));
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
