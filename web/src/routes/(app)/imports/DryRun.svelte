<script lang="ts">
import { isUnderWay } from '#lib/files/jobs.ts';
import Callout from '#lib/ui/Callout.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import { followImport } from './followed-import.svelte.ts';
import ImportResults from './ImportResults.svelte';

interface Props {
  id: string;
  isOutdated: boolean;
  isRunning: boolean;
}

let { id, isOutdated, isRunning = $bindable() }: Props = $props();

const query = followImport(() => id);
$effect(() => {
  isRunning = query.data?.import ? isUnderWay(query.data.import) : !query.error;
});
</script>

<div class="stack" {@attach (element) => element.scrollIntoView({ block: 'nearest' })}>
  {#if isOutdated}
    <Callout tone="warn">The mapping has changed since this dry run.</Callout>
  {/if}
  <Loaded {query}>
    {#snippet children({ import: job })}
      {#if job}
        <ImportResults {job} onchange={() => query.refresh()} />
      {/if}
    {/snippet}
  </Loaded>
</div>
