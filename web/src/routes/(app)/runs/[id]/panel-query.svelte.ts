import type { TypedDocumentNode } from '@urql/core';
import { untrack } from 'svelte';
import { Query } from '#lib/api/query.svelte.ts';

/** A card's own query, which is asked again whenever the case is. */
export function panelQuery<Data>(
  document: TypedDocumentNode<Data, { id: string }>,
  subject: () => { id: string },
) {
  const query = new Query(document, () => ({ id: subject().id }));
  const first = untrack(subject);
  $effect(() => {
    if (subject() !== first) untrack(() => query.refresh());
  });
  return query;
}
