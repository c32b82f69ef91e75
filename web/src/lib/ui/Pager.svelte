<script lang="ts">
import Icon from './Icon.svelte';
import { type Changes, hrefWith } from './url-state.ts';

/** The parameters that lead to each neighbouring page, or null where there is none. */
let { newer, older }: { newer: Changes | null; older: Changes | null } = $props();
</script>

{#if newer || older}
  <nav class="row" aria-label="Pages">
    {#if newer}
      <a class="button compact quiet" href={hrefWith({})}>Newest</a>
      <a class="button compact" href={hrefWith(newer)}><Icon name="left" size={12} />Newer</a>
    {/if}
    {#if older}
      <a class="button compact" href={hrefWith(older)}>Older<Icon name="right" size={12} /></a>
    {/if}
  </nav>
{/if}

<style>
nav {
  justify-content: end;
  padding: 8px 14px;
  border-top: 1px solid var(--line);
}
</style>
