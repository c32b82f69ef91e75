<script lang="ts">
import { untrack } from 'svelte';
import { Query } from '#lib/api/query.svelte.ts';
import Badge from '#lib/ui/Badge.svelte';
import Card from '#lib/ui/Card.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import Time from '#lib/ui/Time.svelte';
import type { Run } from '../operations.ts';
import { RunSummaries } from './operations.ts';
import { AUTHORS, originInWords } from './origin.ts';
import Prose from './Prose.svelte';

interface Props {
  run: Run;
  /** How many summaries the run's transitions tell of. */
  written: number;
  isWriting: boolean;
}

let { run, written, isWriting }: Props = $props();

const query = new Query(RunSummaries, () => ({ id: run.id }));
const summaries = $derived(query.data?.run?.summaries ?? []);
/** A referral's summary is history once the case has moved on. */
const current = $derived.by(() => {
  const last = summaries.at(-1);
  return !isWriting && (last?.subject === 'DECISION' || run.status === 'WAITING')
    ? last
    : undefined;
});

$effect(() => {
  if (written > untrack(() => (query.data ? summaries.length : 0))) untrack(() => query.refresh());
});
</script>

{#snippet body({ text, origin }: (typeof summaries)[number])}
  {@const note = originInWords(origin)}
  <Prose text={text ?? ''} />
  {#if note}
    <p class="muted small">{note}</p>
  {/if}
{/snippet}

<Card title={current?.subject === 'DECISION' ? 'Rationale' : 'Summary'}>
  {#snippet aside()}
    {#if current}
      <Badge {...AUTHORS[current.origin.author]} />
    {/if}
  {/snippet}
  {#if isWriting}
    <p class="muted" role="status">Being written…</p>
  {/if}
  <Loaded {query}>
    {#snippet children()}
      {#if current}
        {@render body(current)}
      {/if}
      {#each summaries.filter((it) => it !== current).reverse() as summary (summary.at)}
        <details>
          <summary>When it was referred, <Time at={summary.at} /></summary>
          <div class="stack tight">
            <p><Badge {...AUTHORS[summary.origin.author]} /></p>
            {@render body(summary)}
          </div>
        </details>
      {/each}
    {/snippet}
  </Loaded>
</Card>

<style>
details > div {
  margin-top: 6px;
}
</style>
