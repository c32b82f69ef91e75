<script lang="ts">
import { counted, humanize } from '../format/words.ts';
import Badge from '../ui/Badge.svelte';
import Callout from '../ui/Callout.svelte';
import Card from '../ui/Card.svelte';
import GroupTable from './GroupTable.svelte';
import type { Screen } from './operations.ts';

interface Props {
  screen: Screen;
  live?: Screen | null;
  /** What a rate counts, which differs between live decisions and a backtest. */
  rateMeans: string;
}

let { screen, live, rateMeans }: Props = $props();
</script>

<Callout tone="accent">{screen.note}</Callout>
<div class="columns">
  <div class="stack">
    {#each screen.fields as field (field.field)}
      {@const title = `Approval by ${humanize(field.field).toLowerCase()}`}
      {@const flagged = field.groups.filter((group) => group.belowFourFifths).length}
      <Card {title} flush>
        {#snippet aside()}
          {#if flagged > 0}
            <Badge word="{counted(flagged, 'group')} to look into" tone="warn" />
          {/if}
        {/snippet}
        {#if field.groups.length > 0}
          <GroupTable
            label={title}
            {field}
            live={live?.fields.find((it) => it.field === field.field)}
          />
        {:else if field.suppressed}
          <p class="none muted">
            All {counted(field.suppressed.cases, 'case')} are suppressed: a table of so few could
            point to a person.
          </p>
        {:else}
          <p class="none muted">No case gives this field.</p>
        {/if}
      </Card>
    {/each}
  </div>
  <Card title="How to read this">
    <dl class="stack tight small">
      <dt>Approval rate</dt>
      <dd>{rateMeans}</dd>
      <dt>Ratio</dt>
      <dd>
        A group's rate divided by the highest rate of any group of 10 or more. One below
        four-fifths, 0.8, is flagged.
      </dd>
      <dt>The range under a figure</dt>
      <dd>
        Its 95% confidence interval. Where a ratio's range includes 0.8, there are too few cases to
        say which side it is on.
      </dd>
      <dt>Suppressed</dt>
      <dd>
        Groups of fewer than 10 are summed and not named. If the totals would still give one away,
        the unknown cases join the sum, and then the smallest listed group, whose figures are
        withheld. So is the whole table if just one to four cases are approved, or are not.
      </dd>
      <dt>Not known</dt>
      <dd>The field was left empty or not provided, or the application is erased.</dd>
    </dl>
  </Card>
</div>

<style>
.columns {
  --columns: minmax(0, 1fr) 300px;
}

.none {
  padding: 12px 14px;
}

dt {
  font-weight: 560;
}

dd {
  margin: -4px 0 4px;
  color: var(--muted);
}
</style>
