<script lang="ts">
import FigureTable from '#lib/fairness/FigureTable.svelte';
import { formatReading } from '#lib/format/readings.ts';
import Card from '#lib/ui/Card.svelte';
import StageRules from '../../../../runs/[id]/StageRules.svelte';
import Verdict from '../Verdict.svelte';
import type { Simulation } from './operations.ts';

let { simulation }: { simulation: Simulation } = $props();
const { recommendation, score, reasons, holds, currency } = $derived(simulation);
</script>

<div role="status">
  <Card title="Result">
    {#snippet aside()}
      <Verdict outcome={recommendation} {score} />
    {/snippet}
    <div class="stack tight">
      {#each reasons as { text }}
        <p>{text}</p>
      {:else}
        <p class="muted">No rule fired.</p>
      {/each}
      {#if holds.length > 0}
        <p class="muted">Nobody could approve it: {holds.map(({ text }) => text).join('; ')}.</p>
      {:else if simulation.needsSecondApproval}
        <p class="muted">An approval would take two people.</p>
      {/if}
    </div>
  </Card>
</div>
{#each simulation.stages as stage (stage.name)}
  <Card title={stage.label}><StageRules {stage} {currency} /></Card>
  {#each stage.scorecards as { name, label, base, factors } (name)}
    <Card title="{label}, by factor" flush>
      {#snippet aside()}
        <span class="muted small">On a base of {base} points</span>
      {/snippet}
      <FigureTable label="Points of {label}" titles={['Factor', 'Value', 'Points', 'Lost']}>
        {#each factors as { name, reading, bin, points, pointsLost } (name)}
          <tr>
            <th scope="row">{reading.label}</th>
            <td class="figure" title="In the bin {bin}">{formatReading(reading, currency)}</td>
            <td class="figure">{points}</td>
            <td class="figure muted">{pointsLost}</td>
          </tr>
        {/each}
      </FigureTable>
    </Card>
  {/each}
{/each}
