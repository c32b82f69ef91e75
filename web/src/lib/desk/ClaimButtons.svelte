<script lang="ts">
import type { Claimable, Claims } from './claims.svelte.ts';

let { claims, it }: { claims: Claims; it: Claimable } = $props();
</script>

{#if claims.mayReassign(it)}
  <button
    type="button"
    class="button compact"
    onclick={() => (it.claimedBy ? claims.release(it) : claims.claim(it))}
  >
    {it.claimedBy ? 'Release' : 'Claim'}
  </button>
  <button type="button" class="button compact quiet" onclick={() => claims.reassign(it)}>
    Reassign…
  </button>
{/if}
