<script lang="ts">
import { formatCount } from '../format/numbers.ts';
import type { Tone } from '../format/status.ts';

interface Props {
  label: string;
  series: { label: string; tone: Tone }[];
  /** Each bar stacks one count per series. */
  bars: { label: string; counts: number[] }[];
  /** Every bar has the full height, and shows how its counts divide. */
  asShares?: boolean;
}

let { label, series, bars, asShares = false }: Props = $props();

const sum = (counts: number[]) => counts.reduce((total, count) => total + count, 0);

/** The axis ends on a round number whose half is whole too. */
const top = $derived.by(() => {
  const tallest = Math.max(4, ...bars.map(({ counts }) => sum(counts)));
  const step = 2 * 10 ** Math.floor(Math.log10(tallest / 2));
  return Math.ceil(tallest / step) * step;
});

const totals = $derived(series.map((_, at) => sum(bars.map(({ counts }) => counts[at] ?? 0))));

function describe(counts: number[]): string {
  return series.map((it, at) => `${it.label} ${formatCount(counts[at] ?? 0)}`).join(', ');
}
</script>

<figure class="small muted">
  <div class="scale figure" aria-hidden="true">
    {#each asShares ? ['100%', '50%', '0%'] : [top, top / 2, 0].map(formatCount) as tick}
      <span>{tick}</span>
    {/each}
  </div>
  <div
    class={['plot', { dense: bars.length > 75 }]}
    role="img"
    aria-label="{label}: {describe(totals)}"
  >
    {#each bars as bar (bar.label)}
      {@const whole = asShares ? sum(bar.counts) || 1 : top}
      <div class="bar" title="{bar.label}: {describe(bar.counts)}">
        {#each series as { tone }, at}
          <i data-tone={tone} style:height="{(100 * (bar.counts[at] ?? 0)) / whole}%"></i>
        {/each}
      </div>
    {/each}
  </div>
  <div class="ends figure" aria-hidden="true">
    <span>{bars[0]?.label}</span><span>{bars.at(-1)?.label}</span>
  </div>
  <figcaption class="row">
    {#each series as it, at}
      <span class="key" data-tone={it.tone}>{it.label} <b>{formatCount(totals[at] ?? 0)}</b></span>
    {/each}
  </figcaption>
</figure>

<style>
figure {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  gap: 4px 8px;
  padding-top: 6px;
}

.scale {
  display: grid;
  align-content: space-between;
  line-height: 0;
  text-align: right;
}

.plot {
  display: flex;
  height: 104px;
  border-block: 1px solid var(--line);
  background: linear-gradient(var(--line), var(--line)) center / 100% 1px no-repeat;
  contain: strict;
}

.bar {
  display: flex;
  flex: 1;
  flex-direction: column-reverse;
  padding: 0 1px;
}

.dense .bar {
  padding: 0;
}

.bar:hover {
  background: var(--hover);
}

i,
.key::before {
  background: var(--tone-fill);
}

.ends {
  display: flex;
  justify-content: space-between;
}

.ends,
figcaption {
  grid-column: 2;
  column-gap: 16px;
}

.key::before {
  content: "";
  display: inline-block;
  width: 8px;
  height: 8px;
  margin-right: 6px;
  border-radius: 2px;
}

b {
  color: var(--text);
}
</style>
