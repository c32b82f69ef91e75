<script lang="ts">
import { untrack } from 'svelte';
import { LiveQuery } from '#lib/api/live-query.svelte.ts';
import { formatCount } from '#lib/format/numbers.ts';
import { OpenRuns } from './operations.ts';

let { name }: { name: string } = $props();

const query = new LiveQuery(OpenRuns, () => ({ name }), { workflow: untrack(() => name) });
const counts = $derived({ waiting: query.data?.waiting, failed: query.data?.failed });
</script>

<span class="row">
  {#each Object.entries(counts) as [status, runs] (status)}
    {#if runs?.totalCount}
      <a class="figure" href="/workflows/{name}?status={status}">
        {formatCount(runs.totalCount)} {status}
      </a>
    {/if}
  {/each}
</span>

<style>
/* Above the link that covers a table's row. */
a {
  position: relative;
  z-index: 1;
}
</style>
