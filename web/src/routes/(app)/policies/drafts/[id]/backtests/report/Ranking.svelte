<script lang="ts">
import { formatShare } from '#lib/format/figures.ts';
import { formatCount, formatNumber } from '#lib/format/numbers.ts';
import { counted } from '#lib/format/words.ts';
import Card from '#lib/ui/Card.svelte';
import FigureTable from '#lib/ui/FigureTable.svelte';
import type { Repayment } from '../operations.ts';
import CutOffChart from './CutOffChart.svelte';
import Meter from './Meter.svelte';

let {
  repayment,
  live,
  baselineName,
}: { repayment: Repayment; live?: Repayment | null; baselineName: string } = $props();

const FIGURES: { name: string; means: string; of(it: Repayment): string }[] = [
  {
    name: 'Bad rate of approvals',
    means: 'Among loans approved with no review',
    of: (it) => formatShare(it.amongApproved.badRate),
  },
  {
    name: 'Bad loans approved',
    means: 'Of those whose repayment is known',
    of: ({ amongApproved: it }) => `${formatCount(it.bad)} of ${formatCount(it.known)}`,
  },
  {
    name: 'AUC',
    means: 'The chance that a good loan scores safer than a bad one; 0.5 is a coin toss',
    of: (it) => it.auc?.toFixed(4) ?? '–',
  },
  {
    name: 'KS',
    means: 'The widest gap between the scores of good and bad loans',
    of: (it) => it.ks?.toFixed(4) ?? '–',
  },
];

const most = $derived(Math.max(0, ...repayment.bands.map(({ badRate }) => badRate ?? 0)));
const score = (value: number) => formatNumber(value, 'NUMBER', '', 4);
</script>

<div class="whole">
  <Card title="Repayment" flush>
    {#snippet aside()}
      <span class="muted small"
        >{formatShare(repayment.badRate)} of {counted(repayment.known, 'loan')} went bad</span
      >
    {/snippet}
    <FigureTable label="Repayment" heads={['Figure', ...(live ? [baselineName] : []), 'Draft']}>
      {#each FIGURES as { name, means, of } (name)}
        <tr>
          <th scope="row">
            <span class="name">{name}</span> <span class="means muted small">{means}</span>
          </th>
          {#if live}
            <td>{of(live)}</td>
          {/if}
          <td><b>{of(repayment)}</b></td>
        </tr>
      {/each}
    </FigureTable>
    {#if repayment.unscored > 0}
      <p class="note muted small">
        AUC, KS, the bands and the chart leave out {counted(repayment.unscored, 'loan')} with no
        score.
      </p>
    {/if}
  </Card>
</div>
{#if repayment.bands.length > 0}
  <Card title="Bad rate by score band" flush>
    {#snippet aside()}
      <span class="muted small">Riskiest first</span>
    {/snippet}
    <FigureTable label="Bad rate by score band" heads={['Score', 'Loans', 'Bad', 'Bad rate']}>
      {#each repayment.bands as { from, to, known, bad, badRate }}
        <tr>
          <th scope="row">{from === to ? score(from) : `${score(from)} to ${score(to)}`}</th>
          <td>{formatCount(known)}</td>
          <td>{formatCount(bad)}</td>
          <td><Meter share={badRate} {most} /></td>
        </tr>
      {/each}
    </FigureTable>
  </Card>
{/if}
{#if repayment.cutOffs.some(({ badRate }) => badRate !== null)}
  <CutOffChart {repayment} {live} {baselineName} />
{/if}

<style>
.whole {
  grid-column: 1 / -1;
}

.name {
  margin-right: 6px;
}

.means {
  display: inline-block;
}

.note {
  padding: 8px 14px;
  border-top: 1px solid var(--line);
}
</style>
