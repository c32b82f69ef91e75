<script lang="ts">
import type { Reason } from '#lib/api/fragments.ts';
import { formatCountOrDash } from '#lib/format/figures.ts';
import { formatCount } from '#lib/format/numbers.ts';
import { counted, humanize } from '#lib/format/words.ts';
import Card from '#lib/ui/Card.svelte';
import FigureTable from '#lib/ui/FigureTable.svelte';
import type { Result } from '../operations.ts';
import { reasonText } from '../words.ts';
import Meter from './Meter.svelte';

type Rule = Result['rules'][number];

let {
  rules,
  live,
  reasons,
  baselineName,
}: { rules: Rule[]; live?: Rule[]; reasons: Reason[]; baselineName: string } = $props();

const EFFECTS = { DECLINE: 'declines', HOLD: 'holds', REFER: 'refers' };

/** A rule keeps its stage and reason when it moves. Several that share both are paired in order. */
function twinOf(rule: Rule, own: Rule[], others: Rule[]): Rule | undefined {
  const isAlike = (it: Rule) => it.stage === rule.stage && it.reason === rule.reason;
  return others.filter(isAlike)[own.filter(isAlike).indexOf(rule)];
}

const rows = $derived([
  ...rules.map((rule) => ({ rule, now: rule, before: twinOf(rule, rules, live ?? []) })),
  ...(live ?? [])
    .filter((rule) => !twinOf(rule, live ?? [], rules))
    .map((rule) => ({ rule, now: null, before: rule })),
]);
const shareOf = (rule: Rule | null) => (rule?.evaluated ? rule.fired / rule.evaluated : null);
const most = $derived(Math.max(0, ...rules.map((rule) => shareOf(rule) ?? 0)));
</script>

<Card title="How often each rule fires" flush>
  <FigureTable
    label="Rule frequency"
    heads={['Rule', ...(live ? [baselineName] : []), 'Draft', 'Reached', 'Share fired']}
  >
    {#each rows as { rule, now, before }}
      <tr>
        <th scope="row">
          <div class="rule">
            {reasonText(rule.reason, reasons)}
            <span class="muted small">
              {humanize(rule.stage)}, {EFFECTS[rule.effect]}{now
                ? ''
                : '. Not in the draft'}{now?.errors
                ? `. Not evaluated for ${counted(now.errors, 'case')}`
                : ''}
            </span>
          </div>
        </th>
        {#if live}
          <td class="muted">{formatCountOrDash(before?.fired ?? null)}</td>
        {/if}
        <td>{formatCountOrDash(now?.fired ?? null)}</td>
        <td class="muted">{now ? formatCount(now.evaluated) : '–'}</td>
        <td><Meter share={shareOf(now)} {most} /></td>
      </tr>
    {/each}
  </FigureTable>
</Card>

<style>
.rule {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  gap: 0 8px;
  min-width: 180px;
}
</style>
