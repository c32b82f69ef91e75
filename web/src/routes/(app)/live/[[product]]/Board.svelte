<script lang="ts">
import { untrack } from 'svelte';
import { LiveQuery } from '#lib/api/live-query.svelte.ts';
import { formatCount, formatNumber } from '#lib/format/numbers.ts';
import type { Tone } from '#lib/format/status.ts';
import { formatTimeOfDay } from '#lib/format/times.ts';
import { counted } from '#lib/format/words.ts';
import GraphCanvas from '#lib/graph/GraphCanvas.svelte';
import type { GraphView } from '#lib/graph/view.ts';
import ApplicationTable from '#lib/ui/ApplicationTable.svelte';
import BarChart from '#lib/ui/BarChart.svelte';
import Card from '#lib/ui/Card.svelte';
import { now } from '#lib/ui/clock.ts';
import Empty from '#lib/ui/Empty.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import PauseButton from '#lib/ui/PauseButton.svelte';
import Time from '#lib/ui/Time.svelte';
import { RecentRuns } from './operations.ts';
import { type Counted, Traffic } from './traffic.svelte.ts';

let { key, product }: { key: string; product: Counted } = $props();

const ENDINGS: { node: string; label: string; tone: Tone }[] = [
  { node: 'approve', label: 'Approved', tone: 'good' },
  { node: 'review', label: 'Referred', tone: 'warn' },
  { node: 'decline', label: 'Declined', tone: 'bad' },
];

const traffic = new Traffic(
  untrack(() => key),
  untrack(() => product),
);
const recent = new LiveQuery(RecentRuns, () => ({ key }), { product: untrack(() => key) });

const series = $derived(
  ENDINGS.filter((it) => product.graph.nodes.some(({ name }) => name === it.node)),
);
const bars = $derived(
  traffic
    .recent(
      series.map(({ node }) => node),
      now(),
    )
    .map(({ atMs, counts }) => ({ label: formatTimeOfDay(atMs), counts })),
);

/** A run that started before the counts begin can still end within them. */
const shareOf = (count: number) => Math.min(1, count / Math.max(1, traffic.started));

const view: GraphView = {
  node({ name, kind }) {
    const count = traffic.reached(name);
    // Once a run has gone round again, arrivals inside the loop outnumber runs.
    const isRevisited = traffic.returns > 0 && (kind === 'STAGE' || kind === 'REVIEW');
    if (count === 0) return { tone: 'neutral', note: counted(0, 'run') };
    return {
      tone: ENDINGS.find(({ node }) => node === name)?.tone ?? 'accent',
      note: isRevisited
        ? counted(count, 'visit')
        : `${counted(count, 'run')} · ${formatNumber(shareOf(count), 'PERCENT', '', 0)}`,
    };
  },
  edge(from, to) {
    const count = traffic.took(from, to);
    if (count === 0) return {};
    // An edge to the end would only repeat its node's count.
    const label = to === '__end__' ? undefined : formatCount(count);
    return { emphasis: 'taken', label, weight: shareOf(count) };
  },
};
</script>

<div class="columns">
  <Card title="Paths taken" flush>
    {#snippet aside()}
      <span class="muted small">Counting began <Time at={product.traffic.since} /></span>
    {/snippet}
    <GraphCanvas graph={product.graph} {view} label="The product's steps" hasEdgeLabels />
  </Card>
  <div class="stack">
    <Card title="Last ten minutes">
      {#snippet aside()}
        <span class="muted small">Runs in each ten seconds</span>
      {/snippet}
      <BarChart label="Runs in the last ten minutes" {series} {bars} />
    </Card>
    <Loaded query={recent}>
      {#snippet children({ applications, waiting, failed })}
        <Card title="Recent runs" flush>
          {#snippet aside()}
            {#each Object.entries({ waiting, failed }) as [status, { totalCount }] (status)}
              {#if totalCount > 0}
                <a class="small figure" href="/applications?product={key}&status={status}">
                  {formatCount(totalCount)} {status}
                </a>
              {/if}
            {/each}
            <PauseButton query={recent} />
          {/snippet}
          {#if applications.nodes.length > 0}
            <ApplicationTable rows={applications.nodes} />
          {:else}
            <Empty title="No runs yet">They appear here as applications arrive.</Empty>
          {/if}
        </Card>
      {/snippet}
    </Loaded>
  </div>
</div>

<style>
.columns {
  --columns: minmax(0, 5fr) minmax(0, 7fr);
}
</style>
