<script lang="ts">
import { formatDuration } from '#lib/format/times.ts';
import { counted, humanize, isRecord } from '#lib/format/words.ts';
import Badge from '#lib/ui/Badge.svelte';
import Card from '#lib/ui/Card.svelte';
import Errors from '#lib/ui/Errors.svelte';
import Time from '#lib/ui/Time.svelte';
import FieldList from '../FieldList.svelte';
import type { Application } from '../operations.ts';
import { panelQuery } from '../panel-query.svelte.ts';
import { type Call, CaseCalls } from './operations.ts';

let { application }: { application: Application } = $props();

const query = panelQuery(CaseCalls, () => application);
const calls = $derived(query.data?.application?.serviceCalls ?? []);
const { latest = [], earlier = [] } = $derived(
  Object.groupBy(calls, (call) =>
    calls.findLast(({ node }) => node === call.node) === call ? 'latest' : 'earlier',
  ),
);
</script>

{#snippet shown({ service, at, answers, declared, sent, problem, ...call }: Call)}
  <div class="stack tight">
    <p class="row heading">
      <span
        ><b>{humanize(service)}</b> <span class="muted">· <Time {at} /></span></span
      >
      <Badge word={problem ? 'No answer' : 'Answered'} tone={problem ? 'warn' : 'neutral'} />
    </p>
    {#if isRecord(answers)}
      <FieldList definitions={declared} values={answers} currency={application.currency} />
    {:else}
      <p>{problem}</p>
    {/if}
    <p class="muted small">
      {#if call.modelVersion}
        Model {call.modelVersion} ·
      {/if}
      {#if call.attempts > 0}
        {counted(call.attempts, 'request')} in {formatDuration(call.latencyMs)} · Sent:
        {sent.map(({ label }) => label).join(', ') || 'no field'}
      {:else}
        Nothing was sent.
      {/if}
    </p>
  </div>
{/snippet}

{#if calls.length > 0 || query.error}
  <Card title="Outside services">
    <Errors errors={query.error ? [{ message: query.error }] : []} />
    {#each latest as call}
      {@render shown(call)}
    {/each}
    {#if earlier.length > 0}
      <details>
        <summary>{counted(earlier.length, 'earlier call')}</summary>
        <div class="stack">
          {#each earlier.toReversed() as call}
            {@render shown(call)}
          {/each}
        </div>
      </details>
    {/if}
  </Card>
{/if}

<style>
.heading {
  justify-content: space-between;
}
</style>
