<script lang="ts">
import { formatShare } from '#lib/format/figures.ts';
import { formatNumber } from '#lib/format/numbers.ts';
import Card from '#lib/ui/Card.svelte';
import type { Repayment } from '../operations.ts';

let {
  repayment,
  live,
  baselineName,
}: { repayment: Repayment; live?: Repayment | null; baselineName: string } = $props();

const HEIGHT = 270;
const MARGIN = { top: 24, right: 16, bottom: 38, left: 42 };
const STEPS = [0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2];

const pointsOf = (it?: Repayment | null) =>
  it?.cutOffs.flatMap(({ badRate, ...rest }) => (badRate === null ? [] : [{ badRate, ...rest }])) ??
  [];
const points = $derived(pointsOf(repayment));
const livePoints = $derived(pointsOf(live));

let width = $state(0);
const highest = $derived(Math.max(0.001, ...[...points, ...livePoints].map((it) => it.badRate)));
const step = $derived(STEPS.find((it) => highest / it <= 5) ?? 0.2);
const stepCount = $derived(Math.ceil(highest / step));
const plotWidth = $derived(width - MARGIN.left - MARGIN.right);
const x = (rate: number) => MARGIN.left + rate * plotWidth;
const y = (rate: number) =>
  HEIGHT - MARGIN.bottom - (rate / (step * stepCount)) * (HEIGHT - MARGIN.top - MARGIN.bottom);
const lineOf = (of: typeof points) =>
  of.map((it) => `${x(it.approvalRate)},${y(it.badRate)}`).join(' ');
const percent = (rate: number) => formatNumber(rate, 'PERCENT', '', 1);

/** A change of threshold leaves the score, and so the curve, as it was. */
const isLiveApart = $derived(livePoints.length > 0 && lineOf(livePoints) !== lineOf(points));

function nearest(rate: number): number {
  const gaps = points.map(({ approvalRate }) => Math.abs(approvalRate - rate));
  return gaps.indexOf(Math.min(...gaps));
}

let index = $derived(nearest(0.5));
const picked = $derived(points[index]);
const reading = $derived(
  picked &&
    `A score of ${formatNumber(picked.score, 'NUMBER', '', 4)} or ${repayment.lowerIsSafer ? 'less' : 'more'} ` +
      `approves ${formatShare(picked.approvalRate)}, with a bad rate of ${formatShare(picked.badRate)}.`,
);

function point({ clientX, currentTarget }: PointerEvent & { currentTarget: Element }): void {
  index = nearest((clientX - currentTarget.getBoundingClientRect().left - MARGIN.left) / plotWidth);
}
</script>

<Card title="Approval rate against bad rate">
  {#snippet aside()}
    {#if isLiveApart}
      <span class="key muted small">Draft</span>
      <span class="key live muted small">{baselineName}</span>
    {:else}
      <span class="muted small">By cut-off, on the score alone</span>
    {/if}
  {/snippet}
  <div bind:clientWidth={width}>
    <svg
      height={HEIGHT}
      role="img"
      aria-label="The bad rate at each approval rate. The slider below reads out its points."
      onpointermove={point}
    >
      {#if width > 0}
        <text x="0" y="10">Bad rate</text>
        {#each { length: stepCount + 1 } as _, at}
          <line x1={x(0)} x2={x(1)} y1={y(at * step)} y2={y(at * step)} />
          <text x={x(0) - 8} y={y(at * step) + 4} text-anchor="end">{percent(at * step)}</text>
        {/each}
        {#each [0, 0.25, 0.5, 0.75, 1] as rate (rate)}
          <text x={x(rate)} y={y(0) + 17} text-anchor="middle">{percent(rate)}</text>
        {/each}
        <text x={x(0.5)} y={HEIGHT - 3} text-anchor="middle">Approval rate</text>
        {#if isLiveApart}
          <polyline class="live" points={lineOf(livePoints)} />
        {/if}
        <polyline points={lineOf(points)} />
        {#if picked}
          <line
            class="guide"
            x1={x(picked.approvalRate)}
            x2={x(picked.approvalRate)}
            y1={y(0)}
            y2={y(picked.badRate)}
          />
          <circle cx={x(picked.approvalRate)} cy={y(picked.badRate)} r="5" />
        {/if}
      {/if}
    </svg>
  </div>
  <input
    type="range"
    aria-label="Cut-off"
    aria-valuetext={reading}
    min="0"
    max={points.length - 1}
    bind:value={index}
  >
  <p>{reading}</p>
</Card>

<style>
svg {
  display: block;
  width: 100%;
}

text {
  fill: var(--muted);
  font-size: 11px;
}

line {
  stroke: var(--line);
}

.guide {
  stroke: var(--line-strong);
}

polyline {
  fill: none;
  stroke: var(--accent);
  stroke-width: 2;
  stroke-linejoin: round;
}

polyline.live {
  stroke: var(--muted);
  stroke-dasharray: 4 4;
}

circle {
  fill: var(--accent);
  stroke: var(--surface);
  stroke-width: 2;
}

input {
  height: 24px;
  margin: 0;
  padding: 0;
  border: 0;
  accent-color: var(--accent);
}

.key::before {
  content: "";
  display: inline-block;
  width: 16px;
  margin-right: 5px;
  border-top: 2px solid var(--accent);
  vertical-align: middle;
}

.key.live::before {
  border-top: 2px dashed var(--muted);
}
</style>
