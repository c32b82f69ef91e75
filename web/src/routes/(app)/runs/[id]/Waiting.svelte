<script lang="ts">
import ClaimButtons from '#lib/desk/ClaimButtons.svelte';
import type { Claims } from '#lib/desk/claims.svelte.ts';
import Deadline from '#lib/desk/Deadline.svelte';
import Badge from '#lib/ui/Badge.svelte';
import Callout from '#lib/ui/Callout.svelte';
import Time from '#lib/ui/Time.svelte';
import type { Pause } from './answers.svelte.ts';
import { isAnswer, labelOf } from './narrate.ts';
import type { Run, Transition } from './operations.ts';

interface Props {
  run: Run;
  pause: Pause;
  transitions: Transition[];
  claims: Claims;
}

let { run, pause, transitions, claims }: Props = $props();

const { request } = $derived(pause);
const dueAt = $derived(request?.dueAt ?? run.case?.dueAt);
/** Any later answer voids an approval. */
const lastAnswer = $derived(transitions.findLast(isAnswer));
const asked = $derived(
  run.policyVersion?.fields.filter(({ name }) => request?.fields.includes(name)) ?? [],
);
</script>

<Callout tone="warn">
  <b>Waiting for {request ? 'information' : labelOf(run.graph, pause.node).toLowerCase()}</b>
  <span class="muted">· <Time at={pause.since} /></span>
  {#if dueAt}
    <p>
      <Deadline at={dueAt} />{request ? ', or it closes as incomplete' : ''}
      {#if run.case?.escalatedAt}
        <Badge word="Escalated" tone="bad" />
      {/if}
    </p>
  {/if}
  {#if lastAnswer?.action === 'APPROVE'}
    <p>{lastAnswer.actor?.name} gave the first approval.</p>
  {:else if lastAnswer?.action === 'COUNTEROFFER'}
    <p>{lastAnswer.actor?.name} proposed a counteroffer. Approving makes it.</p>
  {/if}
  {#if run.workflow === 'contest'}
    <p>The first decision stands until then.</p>
  {/if}
</Callout>
{#if request}
  <div class="stack tight">
    <h3>What was asked</h3>
    <p class="written">{request.message}</p>
    {#if asked.length > 0}
      <p><span class="muted">To supply:</span> {asked.map(({ label }) => label).join(', ')}</p>
    {/if}
  </div>
{:else if run.case}
  {@const { claimedBy, claimLapsesAt } = run.case}
  <div class="row">
    <p class="claim">
      {#if claimedBy && claimLapsesAt}
        Claimed by {claims.isMine(run.case) ? 'you' : claimedBy.name}
        <span class="muted small">Lapses <Time at={claimLapsesAt} /></span>
      {:else}
        <span class="muted">Not claimed</span>
      {/if}
    </p>
    <ClaimButtons {claims} it={{ ...run.case, id: run.id }} />
  </div>
{/if}

<style>
.claim {
  display: grid;
  flex: 1;
}
</style>
