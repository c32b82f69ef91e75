<script lang="ts">
import type { UserError } from '../api/action.svelte.ts';
import { spellOutTimes } from '../format/times.ts';
import Callout from './Callout.svelte';

let { errors }: { errors: UserError[] } = $props();
</script>

{#if errors.length > 0}
  <Callout tone="bad" role="alert">
    {#each errors as { message }}
      <p>{spellOutTimes(message)}</p>
    {/each}
  </Callout>
{/if}
