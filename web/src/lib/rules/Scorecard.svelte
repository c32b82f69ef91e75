<script lang="ts">
import type { Stage } from '#lib/api/fragments.ts';
import { formatNumber } from '#lib/format/numbers.ts';
import { formatReading } from '#lib/format/readings.ts';
import { humanize } from '#lib/format/words.ts';
import FigureTable from '#lib/ui/FigureTable.svelte';

let { card, currency }: { card: Stage['scorecards'][number]; currency: string } = $props();

/** The order in which principal reasons are given. */
const factors = $derived(card.factors.toSorted((a, b) => +b.pointsLost - +a.pointsLost));
const points = (value: string) => formatNumber(value, 'NUMBER', '', 12);
/** A choice is named in the policy as code. */
const inWords = (text: string) => (/^[a-z][a-z_, ]*$/.test(text) ? humanize(text) : text);
</script>

<div class="card">
  <FigureTable label="Scorecard: {card.label}" heads={['Factor', 'Points', 'Lost']}>
    {#each factors as factor (factor.name)}
      <tr>
        <th scope="row" title={factor.reason.text}>
          {factor.reading.label}
          <b>{inWords(formatReading(factor.reading, currency))}</b>
          <span class="muted small">Bin: {inWords(factor.bin)}</span>
        </th>
        <td>{points(factor.points)}</td>
        <td class={+factor.pointsLost > 0 ? 'lost' : 'muted'}>{points(factor.pointsLost)}</td>
      </tr>
    {/each}
    <tr>
      <th scope="row">Base points</th>
      <td>{points(card.base)}</td>
      <td></td>
    </tr>
    <tr>
      <th scope="row"><b>{card.label}</b></th>
      <td><b>{points(card.score)}</b></td>
      <td></td>
    </tr>
  </FigureTable>
</div>
<p class="muted small">
  Points lost are counted from each factor's best bin, and rank the reasons.
</p>

<style>
.card {
  --edge: 10px;
  overflow: clip;
  break-inside: avoid;
  border: 1px solid var(--line);
  border-radius: var(--radius);
}

span {
  display: block;
}

.lost {
  color: var(--bad);
}
</style>
