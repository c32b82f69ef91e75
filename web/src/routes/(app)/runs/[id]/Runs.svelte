<script lang="ts">
import { OUTCOMES, STATUSES, type StateInWords } from '#lib/format/status.ts';
import { humanize } from '#lib/format/words.ts';
import Badge from '#lib/ui/Badge.svelte';
import Card from '#lib/ui/Card.svelte';
import Time from '#lib/ui/Time.svelte';
import { isUnderwriting } from '#lib/workflows/kinds.ts';
import type { Application } from './operations.ts';

let { application, currentId }: { application: Application; currentId: string } = $props();

const runs = $derived(application.runs.filter(({ workflow }) => isUnderwriting(workflow)));

/** The API does not tie a decision to its run, but these never overlap, so the time does. */
function resultOf({ status, createdAt }: Application['runs'][number], at: number): StateInWords {
  if (status !== 'COMPLETED') return STATUSES[status];
  const next = runs[at + 1];
  const decision = application.decisions.find(
    ({ decidedAt }) => decidedAt >= createdAt && (!next || decidedAt < next.createdAt),
  );
  return decision ? OUTCOMES[decision.outcome] : { word: 'Closed', tone: 'neutral' };
}
</script>

{#if runs.length > 1}
  <Card title="Runs">
    <ol class="stack tight">
      {#each runs as run, at (run.id)}
        <li class="row">
          <span>
            {#if run.id === currentId}
              <b aria-current="page">{humanize(run.workflow)}</b>
            {:else}
              <a href="/runs/{run.id}">{humanize(run.workflow)}</a>
            {/if}
            <span class="muted">· <Time at={run.createdAt} /></span>
          </span>
          <Badge {...resultOf(run, at)} />
        </li>
      {/each}
    </ol>
  </Card>
{/if}

<style>
li {
  justify-content: space-between;
}
</style>
