<script lang="ts">
import Empty from '#lib/ui/Empty.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import Page from '#lib/ui/Page.svelte';
import Time from '#lib/ui/Time.svelte';
import { page } from '$app/state';
import { followImport } from '../followed-import.svelte.ts';
import ImportResults from '../ImportResults.svelte';

const query = followImport(() => page.params.id ?? '');
const job = $derived(query.data?.import);
const product = $derived(job ? `?product=${encodeURIComponent(job.productKey)}` : '');
</script>

<Page title={job?.fileName || 'Import'}>
  {#snippet summary()}
    {#if job}
      {job.isDryRun ? 'A dry run' : 'An import'} for {job.productKey}, started
      <Time at={job.createdAt} />
    {/if}
  {/snippet}
  {#snippet actions()}
    {#if job && !job.isDryRun}
      <a class="button" href="/applications{product}">See the applications</a>
    {/if}
    <a class="button" href="/imports{product}">New import</a>
  {/snippet}
  <Loaded {query}>
    {#if job}
      <ImportResults {job} onchange={() => query.refresh()} />
    {:else}
      <Empty title="You have no such import">An import is kept for seven days.</Empty>
    {/if}
  </Loaded>
</Page>
