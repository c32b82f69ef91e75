<script lang="ts">
import { formatCount } from '#lib/format/numbers.ts';
import FigureTable from '#lib/ui/FigureTable.svelte';
import { formatRate, formatSpan } from './figures.ts';
import type { Group } from './operations.ts';

interface Props {
  label: string;
  /** What each row stands for. */
  head: string;
  rows: (Group & { name: string; href?: string })[];
}

let { label, head, rows }: Props = $props();

const HEADS = [
  'Applications',
  'Approved',
  'Counteroffered',
  'Declined',
  'Open',
  'Approval rate',
  'Decline rate',
  'Review rate',
  'Overrides',
  'Median time',
];
</script>

<FigureTable {label} heads={[head, ...HEADS]} --most-height="420px">
  {#each rows as { name, href, volume, overrides, timeToDecision }}
    <tr>
      <th scope="row">
        {#if href}
          <a {href} data-sveltekit-reset="false">{name}</a>
        {:else}
          {name}
        {/if}
      </th>
      {#each [
        volume.submitted,
        volume.approved,
        volume.counteroffered,
        volume.declined,
        volume.open,
      ] as count}
        <td>{formatCount(count)}</td>
      {/each}
      {#each [volume.approvalRate, volume.declineRate, volume.reviewRate] as rate}
        <td>{formatRate(rate)}</td>
      {/each}
      <td>{formatCount(overrides.count)}</td>
      <td>{formatSpan(timeToDecision.medianMs)}</td>
    </tr>
  {/each}
</FigureTable>
