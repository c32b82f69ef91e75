<script lang="ts" generics="Item">
import type { Snippet } from 'svelte';

let { items, children }: { items: Item[]; children: Snippet<[Item[]]> } = $props();

const FEW = 8;
let isWhole = $state(false);
</script>

{@render children(isWhole ? items : items.slice(0, FEW))}
{#if items.length > FEW}
  <div>
    <button
      type="button"
      class="button compact quiet"
      aria-expanded={isWhole}
      onclick={() => {
        isWhole = !isWhole;
      }}
    >
      {isWhole ? 'Show fewer' : `Show ${items.length - FEW} more`}
    </button>
  </div>
{/if}

<style>
div {
  padding: 6px;
  border-top: 1px solid var(--line);
}
</style>
