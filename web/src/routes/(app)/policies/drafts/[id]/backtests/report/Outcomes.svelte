<script lang="ts">
import { formatShare } from '#lib/format/figures.ts';
import { formatCount } from '#lib/format/numbers.ts';
import { counted } from '#lib/format/words.ts';
import Badge from '#lib/ui/Badge.svelte';
import Card from '#lib/ui/Card.svelte';
import FigureTable from '#lib/ui/FigureTable.svelte';
import { VERDICTS } from '../../verdicts.ts';
import type { Report } from '../operations.ts';

let { report, baselineName }: { report: Report; baselineName: string } = $props();

const { candidate, baseline, rows } = $derived(report);
const COUNTS = [
  ['APPROVE', 'approved'],
  ['REVIEW', 'review'],
  ['DECLINE', 'declined'],
  ['REFUSED', 'refused'],
] as const;
const signed = (change: number) =>
  change === 0 ? '–' : `${change > 0 ? '+' : '−'}${formatCount(Math.abs(change))}`;
</script>

{#snippet figure(count: number)}
  <td>
    {formatCount(count)}
    <span class="share muted small">{formatShare(rows ? count / rows : null)}</span>
  </td>
{/snippet}

<Card title="Outcomes" flush>
  {#snippet aside()}
    <span class="muted small">{counted(rows, 'case')}</span>
  {/snippet}
  <FigureTable
    label="Outcomes"
    heads={baseline ? ['Outcome', baselineName, 'Draft', 'Change'] : ['Outcome', 'Draft']}
  >
    {#each COUNTS as [outcome, key] (key)}
      {#if key !== 'refused' || candidate.refused || baseline?.refused}
        <tr>
          <th scope="row"><Badge {...VERDICTS[outcome]} /></th>
          {#if baseline}
            {@render figure(baseline[key])}
          {/if}
          {@render figure(candidate[key])}
          {#if baseline}
            <td><b>{signed(candidate[key] - baseline[key])}</b></td>
          {/if}
        </tr>
      {/if}
    {/each}
  </FigureTable>
</Card>

<style>
.share {
  display: inline-block;
  width: 46px;
}

@container page (width < 480px) {
  .share {
    display: block;
    width: auto;
  }
}
</style>
