<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import { getApi } from '#lib/api/api.ts';
import { LiveQuery } from '#lib/api/live-query.svelte.ts';
import { formatShare } from '#lib/format/figures.ts';
import { formatCount } from '#lib/format/numbers.ts';
import { counted } from '#lib/format/words.ts';
import Badge from '#lib/ui/Badge.svelte';
import Callout from '#lib/ui/Callout.svelte';
import Card from '#lib/ui/Card.svelte';
import Errors from '#lib/ui/Errors.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import Pager from '#lib/ui/Pager.svelte';
import { poll } from '#lib/ui/poll.svelte.ts';
import Time from '#lib/ui/Time.svelte';
import { neighboursOf, pageInUrl, setParams } from '#lib/ui/url-state.ts';
import { obstacleToTrial } from '../obstacles.ts';
import type { Workbench } from '../workbench.svelte.ts';
import Disagreements from './Disagreements.svelte';
import { DraftShadow, StartShadow, StopShadow } from './operations.ts';

let { bench }: { bench: Workbench } = $props();

const api = getApi();
const action = new Action();
const id = $derived(bench.draft.id);
const query = new LiveQuery(DraftShadow, () => ({ id, ...pageInUrl(25) }), {
  events: ['shadow.started', 'shadow.stopped'],
});
const shadow = $derived(query.data?.policyDraft?.shadow);
const isRunning = $derived(!!shadow && !shadow.stoppedAt);
const obstacle = $derived(
  bench.draft.product ? obstacleToTrial(bench) : 'A new product has no applications to shadow.',
);
poll(query, 2_000, () => isRunning);

async function toggle(): Promise<void> {
  if (!isRunning && obstacle) return;
  await action.run(async () =>
    isRunning
      ? (await api.mutate(StopShadow, { id })).shadowStop.userErrors
      : (await api.mutate(StartShadow, { id })).shadowStart.userErrors,
  );
  setParams({});
  query.refresh();
}
</script>

<Loaded {query}>
  <Card title="Shadow">
    {#snippet aside()}
      {#if shadow}
        <Badge word={isRunning ? 'Running' : 'Stopped'} tone={isRunning ? 'accent' : 'neutral'} />
      {/if}
      {#if bench.isEditable}
        {#if !isRunning && obstacle}
          <span class="muted small">{obstacle}</span>
        {/if}
        <button
          type="button"
          class="button"
          aria-disabled={action.isBusy || (!isRunning && !!obstacle)}
          onclick={toggle}
        >
          {isRunning ? 'Stop the shadow' : shadow ? 'Start a new shadow' : 'Start a shadow'}
        </button>
      {/if}
    {/snippet}
    <Errors errors={action.errors} />
    {#if shadow}
      {@const differing = shadow.disagreements.totalCount}
      <p>
        {#if shadow.compared === 0}
          No application has been compared{isRunning ? ' yet' : ''}.
        {:else}
          <b>{counted(shadow.compared, 'application')}</b> compared, and the draft disagrees on
          <b>{formatCount(differing)}</b> ({formatShare(differing / shadow.compared)}).
        {/if}
        <span class="muted">
          Started <Time at={shadow.startedAt} />.
          {#if shadow.stoppedAt}
            Stopped <Time at={shadow.stoppedAt} />.
          {/if}
        </span>
      </p>
      {#if shadow.hash !== bench.draft.hash}
        <Callout tone="warn"
          >The draft has changed since this shadow began. These results are of the earlier
          text.</Callout
        >
      {/if}
    {/if}
    <p class="muted">
      A shadow puts each new application through this draft too, and affects no decision. A product
      has one at a time, so starting one ends any other.
    </p>
  </Card>
  {#if shadow?.disagreements.totalCount}
    <Card title="Disagreements" flush>
      <Disagreements nodes={shadow.disagreements.nodes} isStale={query.isStale} />
      <Pager {...neighboursOf(shadow.disagreements.pageInfo)} />
    </Card>
  {/if}
</Loaded>
