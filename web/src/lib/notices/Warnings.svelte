<script lang="ts">
import Callout from '../ui/Callout.svelte';
import type { Notice } from './operations.ts';

let { notice }: { notice: Notice } = $props();
</script>

{#if notice.warnings.length > 0}
  <Callout tone="warn">
    <ul class="stack tight small">
      {#each notice.warnings as warning}
        <li>{warning}</li>
      {/each}
    </ul>
  </Callout>
{/if}
