<script lang="ts">
import { formatCount } from '#lib/format/numbers.ts';
import { humanize } from '#lib/format/words.ts';
import Card from '#lib/ui/Card.svelte';
import FigureTable from '#lib/ui/FigureTable.svelte';
import { formatSpan } from './figures.ts';
import type { Durations, Overview } from './operations.ts';

let { overview }: { overview: Overview } = $props();

const { total, queue } = $derived(overview);
const slowestFirst = $derived(
  total.nodes.toSorted((a, b) => (b.latency.p99Ms ?? 0) - (a.latency.p99Ms ?? 0)),
);
const PERCENTILES = ['Median', 'p90', 'p99'];
</script>

{#snippet row(name: string, { count, medianMs, p90Ms, p99Ms }: Durations)}
  <tr>
    <th scope="row">{name}</th>
    <td>{formatCount(count)}</td>
    {#each [medianMs, p90Ms, p99Ms] as ms}
      <td>{formatSpan(ms)}</td>
    {/each}
  </tr>
{/snippet}

<div class="stack">
  <Card title="Time to decision, and queue age" flush>
    {#snippet aside()}
      {#if queue.awaitingInformation > 0}
        <a class="small" href="/queue?waiting=information"
          >{formatCount(queue.awaitingInformation)} more waiting for information</a
        >
      {/if}
    {/snippet}
    <FigureTable label="Time to decision, and queue age" heads={['Time', 'Count', ...PERCENTILES]}>
      {@render row('To a decision by the policy', total.byPolicy)}
      {@render row('To a decision by a person', total.byPerson)}
      {@render row('Waits that have ended', total.timeInQueue)}
      {@render row('Cases waiting now', queue.age)}
    </FigureTable>
  </Card>
  <Card title="Node latency" flush>
    <FigureTable
      label="Node latency"
      heads={['Node', 'Visits', ...PERCENTILES]}
      --most-height="420px"
    >
      {#each slowestFirst as { node, latency } (node)}
        {@render row(humanize(node), latency)}
      {/each}
    </FigureTable>
  </Card>
</div>
