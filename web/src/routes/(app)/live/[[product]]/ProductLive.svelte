<script lang="ts">
import { Query } from '#lib/api/query.svelte.ts';
import Empty from '#lib/ui/Empty.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import Board from './Board.svelte';
import { ProductTraffic } from './operations.ts';

let { key }: { key: string } = $props();

const counted = new Query(ProductTraffic, () => ({ key }));
</script>

<Loaded query={counted}>
  {#snippet children({ product })}
    {#if product}
      <Board {key} {product} />
    {:else}
      <Empty title="There is no such product" />
    {/if}
  {/snippet}
</Loaded>
