<script lang="ts">
import { formatDate } from '#lib/format/times.ts';
import BarChart from '#lib/ui/BarChart.svelte';
import Card from '#lib/ui/Card.svelte';
import { param, setParams } from '#lib/ui/url-state.ts';
import GroupTable from './GroupTable.svelte';
import type { Group, Overview } from './operations.ts';

let { series }: { series: Overview['series'] } = $props();

const isTable = $derived(param('view') === 'table');
const isHourly = $derived(series.some(({ start }) => !start?.includes('T00:')));
const rows = $derived(
  series.map((point) => {
    const start = point.start ?? '';
    return { ...point, name: formatDate(start) + (isHourly ? `, ${start.slice(11, 16)}` : '') };
  }),
);
const bars = (counts: (volume: Group['volume']) => number[]) =>
  rows.map(({ name, volume }) => ({ label: name, counts: counts(volume) }));
</script>

<Card title="Over time" flush={isTable}>
  {#snippet aside()}
    <button
      type="button"
      class="button compact"
      onclick={() => setParams({ view: isTable ? null : 'table' })}
    >
      {isTable ? 'Show as charts' : 'Show as a table'}
    </button>
  {/snippet}
  {#if isTable}
    <GroupTable
      label="Over time"
      head={isHourly ? 'Hour (UTC)' : 'Day (UTC)'}
      rows={rows.toReversed()}
    />
  {:else}
    <div class="charts">
      <div class="stack tight">
        <h3>Applications per {isHourly ? 'hour' : 'day'}, by outcome</h3>
        <BarChart
          label="Applications by outcome"
          series={[
            { label: 'Approved', tone: 'good' },
            { label: 'Counteroffered', tone: 'accent' },
            { label: 'Declined', tone: 'bad' },
            { label: 'Open', tone: 'warn' },
            { label: 'Closed otherwise', tone: 'neutral' },
          ]}
          bars={bars((it) => [
            it.approved,
            it.counteroffered,
            it.declined,
            it.open,
            it.withdrawn + it.incomplete + it.cancelled,
          ])}
        />
      </div>
      <div class="stack tight">
        <h3>What the policy first said, as shares</h3>
        <BarChart
          label="First assessments"
          asShares
          series={[
            { label: 'Refer', tone: 'warn' },
            { label: 'Approve', tone: 'good' },
            { label: 'Decline', tone: 'bad' },
          ]}
          bars={bars((it) => [it.referred, it.autoApproved, it.autoDeclined])}
        />
      </div>
    </div>
  {/if}
</Card>

<style>
.charts {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(380px, 100%), 1fr));
  gap: 16px 32px;
}
</style>
