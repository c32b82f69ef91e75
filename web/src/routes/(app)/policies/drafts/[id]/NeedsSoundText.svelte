<script lang="ts">
import type { Snippet } from 'svelte';
import Empty from '#lib/ui/Empty.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import { hrefWith } from '#lib/ui/url-state.ts';
import type { PolicyCheck } from './operations.ts';
import type { Workbench } from './workbench.svelte.ts';

let { bench, children: content }: { bench: Workbench; children: Snippet<[PolicyCheck]> } = $props();
</script>

<Loaded query={bench.checking}>
  {#snippet children({ policyCheck })}
    {#if policyCheck.faults.length > 0}
      <Empty title="The text has a fault"
        ><a href={hrefWith({ tab: 'text' })}>Mend it in the editor</a></Empty
      >
    {:else}
      {@render content(policyCheck)}
    {/if}
  {/snippet}
</Loaded>
