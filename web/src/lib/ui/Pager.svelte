<script lang="ts">
import Icon from './Icon.svelte';
import { type Changes, hrefWith } from './url-state.ts';

interface Props {
  /** The parameters that lead to each neighbouring page, or null where there is none. */
  newer: Changes | null;
  older: Changes | null;
  /** For a list that is not newest first. */
  words?: [first: string, previous: string, next: string];
}

let { newer, older, words = ['Newest', 'Newer', 'Older'] }: Props = $props();
</script>

{#if newer || older}
  <nav class="row" aria-label="Pages">
    {#if newer}
      <a class="button compact quiet" href={hrefWith({})}>{words[0]}</a>
      <a class="button compact" href={hrefWith(newer)}><Icon name="left" size={12} />{words[1]}</a>
    {/if}
    {#if older}
      <a class="button compact" href={hrefWith(older)}>{words[2]}<Icon name="right" size={12} /></a>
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
