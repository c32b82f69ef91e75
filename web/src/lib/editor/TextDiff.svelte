<script lang="ts">
import { counted } from '../format/words.ts';
import Empty from '../ui/Empty.svelte';
import { diffLines, passagesOf } from './diff.ts';
import Lines from './Lines.svelte';

let { before, after }: { before: string; after: string } = $props();

const lines = $derived(diffLines(before, after));
const added = $derived(lines.filter(({ kind }) => kind === 'added').length);
const removed = $derived(lines.filter(({ kind }) => kind === 'removed').length);
</script>

{#if added + removed === 0}
  <Empty title="The two texts are the same" />
{:else}
  <div>
    <p class="muted small">{counted(added, 'line')} added, {removed} removed</p>
    {#each passagesOf(lines) as passage}
      {#if passage.isFoldable && passage.lines.length > 2}
        <details>
          <summary>{counted(passage.lines.length, 'unchanged line')}</summary>
          <Lines lines={passage.lines} />
        </details>
      {:else}
        <Lines lines={passage.lines} />
      {/if}
    {/each}
  </div>
{/if}

<style>
p,
summary {
  padding: 5px 14px;
}

summary {
  background: var(--sunken);
  outline-offset: -2px;
}
</style>
