<script lang="ts">
import type { Rule, Stage } from '#lib/api/fragments.ts';
import { describeCheck, formatReading } from '#lib/format/readings.ts';
import type { StateInWords } from '#lib/format/status.ts';
import Badge from '#lib/ui/Badge.svelte';
import Scorecard from './Scorecard.svelte';

let { stage, currency }: { stage: Stage; currency: string } = $props();

const EFFECTS: Record<Rule['effect'], StateInWords> = {
  DECLINE: { word: 'Declines', tone: 'bad' },
  HOLD: { word: 'Holds', tone: 'bad' },
  REFER: { word: 'Refers', tone: 'warn' },
};

function verdictOf({ outcome, effect }: Rule): StateInWords {
  if (outcome === 'ERROR') return { word: 'Not evaluated', tone: 'warn' };
  return outcome === 'FIRED' ? EFFECTS[effect] : { word: 'Not fired', tone: 'neutral' };
}

const checks = $derived(stage.rules.flatMap((rule) => rule.checks));

/** A computed value keeps the digits with which its rule shows it. */
function formatValue(reading: Stage['values'][number]): string {
  const check = checks.find(
    ({ subject }) => subject.label === reading.label && subject.value === reading.value,
  );
  return check ? describeCheck(check, currency).value : formatReading(reading, currency);
}
</script>

{#if stage.values.length > 0}
  <dl class="facts">
    {#each stage.values as reading}
      <div>
        <dt>{reading.label}</dt>
        <dd title={reading.error ?? reading.number}>{formatValue(reading)}</dd>
      </div>
    {/each}
  </dl>
{/if}
{#each stage.scorecards as card}
  <Scorecard {card} {currency} />
{/each}
<ul class="stack tight" aria-label="Rules">
  {#each stage.rules as rule}
    {@const verdict = verdictOf(rule)}
    <li data-tone={verdict.tone} class={{ passed: rule.outcome === 'PASSED' }}>
      <div class="line"><span class="reason">{rule.reason.text}</span><Badge {...verdict} /></div>
      {#each rule.checks as check}
        {@const { label, value, thresholdLabel, threshold, relation } = describeCheck(
          check,
          currency,
        )}
        <p class="line small">
          {#if threshold === null}
            <span>{label}: <b>{value}</b></span>
          {:else}
            <span>{label} <b>{value}</b>, {thresholdLabel} <b>{threshold}</b></span>
          {/if}
          <span class="muted figure">{relation}</span>
        </p>
      {/each}
      {#if rule.error}
        <p class="small">{rule.error}</p>
      {/if}
    </li>
  {/each}
</ul>

<style>
li {
  display: grid;
  gap: 3px;
  padding: 8px 10px;
  border: 1px solid color-mix(in srgb, var(--tone) 40%, var(--line));
  border-radius: var(--radius);
}

.line {
  display: flex;
  align-items: start;
  justify-content: space-between;
  gap: 10px;
}

.reason {
  font-weight: 560;
}

.passed {
  border-color: var(--line);
}

.passed .reason {
  color: var(--muted);
  font-weight: inherit;
}
</style>
