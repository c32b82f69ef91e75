<script lang="ts">
import { formatCount } from '#lib/format/numbers.ts';
import { formatRelative } from '#lib/format/times.ts';
import { now } from '#lib/ui/clock.ts';
import { formatRate, formatSpan } from './figures.ts';
import type { Overview } from './operations.ts';

let { overview }: { overview: Overview } = $props();

const tiles = $derived.by(() => {
  const { volume, timeToDecision } = overview.total;
  const { waiting, oldestSince } = overview.queue;
  const of = (part: number, whole: number) => `${formatCount(part)} of ${formatCount(whole)}`;
  const decided = volume.approved + volume.counteroffered + volume.declined;
  return [
    ['Applications', formatCount(volume.submitted), `${formatCount(volume.open)} still open`],
    ['Approval rate', formatRate(volume.approvalRate), `${of(volume.approved, decided)} decided`],
    ['Decline rate', formatRate(volume.declineRate), `${of(volume.declined, decided)} decided`],
    [
      'Review rate',
      formatRate(volume.reviewRate),
      `${of(volume.referred, volume.assessed)} assessed`,
    ],
    ['Time to decision', formatSpan(timeToDecision.medianMs), 'The median'],
    [
      'Waiting now',
      formatCount(waiting),
      oldestSince ? `Oldest from ${formatRelative(oldestSince, now())}` : 'The queue is empty',
    ],
  ];
});
</script>

<section aria-label="Key figures">
  <dl>
    {#each tiles as [label, figure, note] (label)}
      <div>
        <dt class="muted small">{label}</dt>
        <dd class="figure">{figure}</dd>
        <dd class="muted small">{note}</dd>
      </div>
    {/each}
  </dl>
</section>

<style>
dl {
  display: grid;
  grid-template-columns: repeat(var(--across, 2), minmax(0, 1fr));
  gap: 1px;
  overflow: clip;
  border: 1px solid var(--line);
  border-radius: 8px;
  background: var(--line);
}

div {
  padding: 10px 14px 12px;
  background: var(--surface);
}

.figure {
  font-size: 1.375rem;
  font-weight: 620;
  letter-spacing: -0.02em;
}

@container page (width >= 520px) {
  dl {
    --across: 3;
  }
}

@container page (width >= 960px) {
  dl {
    --across: 6;
  }
}
</style>
