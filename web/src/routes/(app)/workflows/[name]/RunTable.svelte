<script lang="ts">
import { untrack } from 'svelte';
import type { Graph } from '#lib/api/fragments.ts';
import type { RunStatus } from '#lib/api/graphql.ts';
import { LiveQuery } from '#lib/api/live-query.svelte.ts';
import { STATUSES } from '#lib/format/status.ts';
import Badge from '#lib/ui/Badge.svelte';
import Card from '#lib/ui/Card.svelte';
import Empty from '#lib/ui/Empty.svelte';
import FilterBar from '#lib/ui/FilterBar.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import Pager from '#lib/ui/Pager.svelte';
import PauseButton from '#lib/ui/PauseButton.svelte';
import Table from '#lib/ui/Table.svelte';
import Time from '#lib/ui/Time.svelte';
import { neighboursOf, pageInUrl, param } from '#lib/ui/url-state.ts';
import { labelOf } from '../../runs/[id]/narrate.ts';
import OpenRuns from '../OpenRuns.svelte';
import { type RunRow, WorkflowRuns } from '../operations.ts';

let { name, graph }: { name: string; graph: Graph } = $props();

const statuses = Object.keys(STATUSES) as RunStatus[];
const options = statuses.map((it) => ({ value: it.toLowerCase(), label: STATUSES[it].word }));
const picked = $derived(statuses.find((it) => it.toLowerCase() === param('status')));
const query = new LiveQuery(
  WorkflowRuns,
  () => ({ name, status: picked ? [picked] : null, ...pageInUrl(20) }),
  { workflow: untrack(() => name) },
);
</script>

{#snippet started(row: RunRow)}
  <a class="opens-row" href="/runs/{row.id}"><Time at={row.createdAt} /></a>
{/snippet}
{#snippet status(row: RunRow)}
  <Badge {...STATUSES[row.status]} />
{/snippet}
{#snippet step(row: RunRow)}
  {@const node = row.pause?.node ?? (row.status === 'FAILED' ? row.failure?.node : null)}
  {node ? labelOf(graph, node) : ''}
{/snippet}
{#snippet subject({ application }: RunRow)}
  {application?.externalId ?? application?.product.name}
{/snippet}

<div class="stack">
  <FilterBar filters={[{ name: 'status', label: 'Status', options }]} />
  <Card title="Runs" flush>
    {#snippet aside()}
      <OpenRuns {name} />
      <PauseButton {query} />
    {/snippet}
    <Loaded {query}>
      {#snippet children({ runs })}
        {#if runs.nodes.length === 0}
          <Empty title={picked ? 'No run has this status' : 'No runs yet'} />
        {:else}
          <Table
            label="Runs"
            rows={runs.nodes}
            isStale={query.isStale}
            columns={[
              { title: 'Started', cell: started, width: '120px' },
              { title: 'Status', cell: status, width: '124px' },
              { title: 'Step', cell: step },
              { title: 'Application', cell: subject, needs: 'medium' },
            ]}
          />
          <Pager {...neighboursOf(runs.pageInfo)} />
        {/if}
      {/snippet}
    </Loaded>
  </Card>
</div>
