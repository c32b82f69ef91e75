<script lang="ts">
import { Query } from '#lib/api/query.svelte.ts';
import { isUnderWay, JOB_STATUSES } from '#lib/files/jobs.ts';
import { formatCountOrDash } from '#lib/format/figures.ts';
import Badge from '#lib/ui/Badge.svelte';
import Card from '#lib/ui/Card.svelte';
import Empty from '#lib/ui/Empty.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import Pager from '#lib/ui/Pager.svelte';
import { poll } from '#lib/ui/poll.svelte.ts';
import Table from '#lib/ui/Table.svelte';
import Time from '#lib/ui/Time.svelte';
import { neighboursOf, pageInUrl } from '#lib/ui/url-state.ts';
import { type Choices, ImportList, type ImportRow } from './operations.ts';

let { products }: { products: Choices['products'] } = $props();

const query = new Query(ImportList, () => pageInUrl(20));
const rows = $derived(query.data?.imports.nodes ?? []);
poll(query, 1_000, () => rows.some(isUnderWay));
</script>

{#snippet file(row: ImportRow)}
  <a class="opens-row" href="/imports/{row.id}">{row.fileName || 'A file'}</a>
  {#if row.isDryRun}
    <span class="muted">Dry run</span>
  {/if}
{/snippet}
{#snippet product(row: ImportRow)}
  {products.find(({ key }) => key === row.productKey)?.name ?? row.productKey}
{/snippet}
{#snippet status(row: ImportRow)}
  <Badge {...JOB_STATUSES[row.status]} />
{/snippet}
{#snippet total(row: ImportRow)}
  {formatCountOrDash(row.rowsTotal)}
{/snippet}
{#snippet refused(row: ImportRow)}
  {formatCountOrDash(row.refused)}
{/snippet}
{#snippet started(row: ImportRow)}
  <span class="muted"><Time at={row.createdAt} /></span>
{/snippet}

<Card title="Your imports" flush>
  <Loaded {query}>
    {#snippet children({ imports })}
      {#if rows.length === 0}
        <Empty title="No imports yet">Those of the last seven days are listed here.</Empty>
      {:else}
        <Table
          label="Imports"
          {rows}
          isStale={query.isStale}
          columns={[
            { title: 'File', cell: file },
            { title: 'Product', cell: product, width: '220px', needs: 'wide' },
            { title: 'Status', cell: status, width: '124px' },
            { title: 'Rows', cell: total, width: '100px', isNumber: true, needs: 'medium' },
            { title: 'Refused', cell: refused, width: '100px', isNumber: true, needs: 'medium' },
            { title: 'Started', cell: started, width: '110px', isNumber: true, needs: 'medium' },
          ]}
        />
        <Pager {...neighboursOf(imports.pageInfo)} />
      {/if}
    {/snippet}
  </Loaded>
</Card>
