<script lang="ts" generics="Data">
import type { Snippet } from 'svelte';
import { getApi } from '../api/api.ts';
import type { Loadable } from '../api/query.svelte.ts';
import Callout from './Callout.svelte';

let { query, children }: { query: Loadable<Data>; children: Snippet<[Data]> } = $props();

const { socket } = getApi();
/** The notice of a lost connection already says that the page is behind. */
const isExplained = $derived(socket.isDown && query.data !== undefined);
</script>

{#if query.error && !isExplained}
  <Callout tone="bad" role="alert">
    <div class="row">
      <p>
        <strong>
          {query.data === undefined ? 'This could not be loaded.' : 'This may be out of date.'}
        </strong>
        {query.error}
      </p>
      <button type="button" class="button compact" onclick={() => query.refresh()}>
        Try again
      </button>
    </div>
  </Callout>
{/if}
{#if query.data !== undefined}
  {@render children(query.data)}
{:else if !query.error}
  <div class="loading" role="status">
    <span class="unseen">Loading</span>
    <i></i><i></i><i></i>
  </div>
{/if}

<style>
.loading {
  display: grid;
  gap: 12px;
  padding: 20px 14px;
  /* A quick answer shows no placeholder at all. */
  animation: appear 0.2s 0.15s backwards;
}

i {
  width: 70%;
  height: 12px;
  border-radius: 6px;
  background: var(--line);
}

i:last-child {
  width: 40%;
}

@keyframes appear {
  from {
    opacity: 0;
  }
}
</style>
