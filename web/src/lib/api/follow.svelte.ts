import type { TypedDocumentNode } from '@urql/core';
import { untrack } from 'svelte';
import { getApi } from './api.ts';

/** A hidden tab's timers are slowed, so a full batch does not wait for one. */
const MAX_BATCH = 2_000;

interface Following<Item, Variables> {
  /** Null until the starting cursor is known. A change starts over from the new `after`. */
  variables(): Variables | null;
  batchMs: number;
  onBatch(items: Item[]): void;
}

/**
 * Delivers a subscription's field, aliased as `item`, in batches, each once, for as long as the
 * calling component lives. After a lost connection it goes on from the last cursor that it saw.
 */
export function follow<
  Item extends { cursor: string },
  Variables extends { after?: string | null },
>(
  document: TypedDocumentNode<{ item: Item }, Variables>,
  { variables, batchMs, onBatch }: Following<NoInfer<Item>, NoInfer<Variables>>,
): void {
  const { client, socket } = getApi();
  const key = $derived(JSON.stringify(variables()));

  $effect(() => {
    const start = key === 'null' ? null : untrack(variables);
    if (!start) return;
    let { after } = start;
    let batch: Item[] = [];
    let timer: ReturnType<typeof setTimeout> | undefined;

    function flush(): void {
      clearTimeout(timer);
      timer = undefined;
      const items = batch;
      batch = [];
      onBatch(items);
    }

    $effect(() => {
      const connection = socket.client;
      if (!connection) return;
      const subscription = client.subscription(document, { ...start, after });
      return subscription.subscribe(({ data, error, hasNext }) => {
        if (socket.client !== connection) return;
        if (data) {
          after = data.item.cursor;
          if (batch.push(data.item) >= MAX_BATCH) flush();
          else timer ??= setTimeout(flush, batchMs);
        } else if (error || !hasNext) {
          socket.reconnect();
        }
      }).unsubscribe;
    });
    return () => clearTimeout(timer);
  });
}
