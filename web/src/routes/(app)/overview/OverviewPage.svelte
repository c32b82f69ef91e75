<script lang="ts">
import { Query } from '#lib/api/query.svelte.ts';
import { formatDate } from '#lib/format/times.ts';
import { counted } from '#lib/format/words.ts';
import Callout from '#lib/ui/Callout.svelte';
import Card from '#lib/ui/Card.svelte';
import { now } from '#lib/ui/clock.ts';
import Empty from '#lib/ui/Empty.svelte';
import FilterBar from '#lib/ui/FilterBar.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import Page from '#lib/ui/Page.svelte';
import { poll } from '#lib/ui/poll.svelte.ts';
import AlertList from './AlertList.svelte';
import Breakdown from './Breakdown.svelte';
import { filtersFor, HOUR_MS, variablesInUrl } from './filters.ts';
import Headlines from './Headlines.svelte';
import Loans from './Loans.svelte';
import Overrides from './Overrides.svelte';
import OverTime from './OverTime.svelte';
import { Figures, Versions } from './operations.ts';
import RuleFrequency from './RuleFrequency.svelte';
import Timings from './Timings.svelte';

const hourMs = $derived(Math.floor(now() / HOUR_MS) * HOUR_MS);
const versions = new Query(Versions, () => ({}));
const figures = new Query(Figures, () => variablesInUrl(hourMs));
poll(figures, 15_000);
const shown = $derived(figures.data?.overview);
</script>

<Page title="Overview">
  {#snippet summary()}
    {#if shown}
      Applications submitted from {formatDate(shown.from)} to
      {formatDate(new Date(Date.parse(shown.before) - 1).toISOString())} (UTC), as they stand now
    {:else}
      Applications submitted in the period, as they stand now
    {/if}
  {/snippet}
  <FilterBar filters={filtersFor(versions.data?.products ?? [], shown)} />
  <AlertList isOpen />
  <Loaded query={figures}>
    {#snippet children({ overview })}
      <div class="stack" aria-busy={figures.isStale}>
        {#if overview.eventsBehind > 0}
          <Callout tone="warn" role="status">
            These figures still lack {counted(overview.eventsBehind, 'audit event')}.
          </Callout>
        {/if}
        <Headlines {overview} />
        {#if overview.total.volume.submitted > 0}
          <OverTime series={overview.series} />
          <Breakdown groups={overview.groups} />
          <div class="pair">
            <div class="stack">
              <RuleFrequency products={overview.products} />
              <Overrides overrides={overview.total.overrides} />
            </div>
            <div class="stack">
              <Timings {overview} />
              <Loans loans={overview.total.loans} />
            </div>
          </div>
        {:else}
          <Card title="Over time" flush>
            <Empty title="No application in this period"
              >Try a longer period, or fewer filters.</Empty
            >
          </Card>
        {/if}
      </div>
    {/snippet}
  </Loaded>
  <AlertList isOpen={false} />
</Page>

<style>
[aria-busy="true"] {
  opacity: 0.6;
  transition: opacity 0s 0.2s;
}

.pair {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(460px, 100%), 1fr));
  gap: var(--gap);
}
</style>
