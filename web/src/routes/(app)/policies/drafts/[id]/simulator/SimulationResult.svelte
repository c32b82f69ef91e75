<script lang="ts">
import StageRules from '#lib/rules/StageRules.svelte';
import Card from '#lib/ui/Card.svelte';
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
{/each}
