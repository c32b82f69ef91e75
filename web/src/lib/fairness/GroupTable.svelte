<script lang="ts">
import { formatCountOrDash, formatRatio, formatShare } from '../format/figures.ts';
import { formatCount } from '../format/numbers.ts';
import Badge from '../ui/Badge.svelte';
import FigureTable from '../ui/FigureTable.svelte';
import type { FieldScreen } from './operations.ts';

interface Props {
  label: string;
  field: FieldScreen;
  /** The same field under the live version, to show beside a backtest's. */
  live?: FieldScreen;
}

let { label, field, live }: Props = $props();
const heads = $derived([
  'Group',
  'Ratio',
  ...(live ? ['Ratio, live version'] : []),
  'Approval rate',
  'Approved',
  'Cases',
]);
const rest = $derived([
  { name: 'Not known', count: field.unknown },
  { name: 'Suppressed', count: field.suppressed },
]);
</script>

<FigureTable {label} {heads}>
  {#each field.groups as group (group.value)}
    {@const { ratio, ratioInterval, rateInterval, belowFourFifths } = group}
    <tr>
      <th scope="row">
        <div class="row">
          <b>{group.value}</b>
          {#if belowFourFifths}
            <Badge word="Below four-fifths" tone="warn" />
          {:else if group.value === field.reference}
            <Badge word="Highest rate" tone="neutral" />
          {/if}
          {#if group.cases === null}
            <span class="muted small">Figures withheld</span>
          {/if}
        </div>
      </th>
      <td>
        {ratio === null ? '–' : formatRatio(ratio, belowFourFifths)}
        {#if ratioInterval}
          <p class="muted small">
            {formatRatio(ratioInterval.low)} to {formatRatio(ratioInterval.high)}
          </p>
        {/if}
      </td>
      {#if live}
        {@const before = live.groups.find(({ value }) => value === group.value)}
        <td>
          {before && before.ratio !== null
            ? formatRatio(before.ratio, before.belowFourFifths)
            : '–'}
        </td>
      {/if}
      <td>
        {formatShare(group.rate)}
        {#if rateInterval}
          <p class="muted small">
            {formatShare(rateInterval.low)} to {formatShare(rateInterval.high)}
          </p>
        {/if}
      </td>
      <td>{formatCountOrDash(group.approved)}</td>
      <td>{formatCountOrDash(group.cases)}</td>
    </tr>
  {/each}
  {#each rest as { name, count } (name)}
    {#if count?.cases}
      <tr class="muted">
        <th scope="row" colspan={heads.length - 2}>{name}</th>
        <td>{formatCount(count.approved)}</td>
        <td>{formatCount(count.cases)}</td>
      </tr>
    {/if}
  {/each}
</FigureTable>
