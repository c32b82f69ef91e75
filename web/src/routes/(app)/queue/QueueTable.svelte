<script lang="ts">
import ClaimButtons from '#lib/desk/ClaimButtons.svelte';
import type { Claims } from '#lib/desk/claims.svelte.ts';
import Deadline from '#lib/desk/Deadline.svelte';
import { amountOf } from '#lib/format/fields.ts';
import type { StateInWords } from '#lib/format/status.ts';
import Badge from '#lib/ui/Badge.svelte';
import Table from '#lib/ui/Table.svelte';
import type { QueueRow } from './operations.ts';

let { rows, claims, isStale }: { rows: QueueRow[]; claims: Claims; isStale: boolean } = $props();

function needOf({ waitingFor, run }: QueueRow): StateInWords {
  if (waitingFor === 'INFORMATION') return { word: 'Information', tone: 'neutral' };
  if (run.application?.assessment?.holds.length) return { word: 'On hold', tone: 'bad' };
  if (waitingFor === 'SECOND_APPROVAL') return { word: 'Second approval', tone: 'accent' };
  return { word: run.workflow === 'contest' ? 'Contest' : 'Review', tone: 'warn' };
}

/** Holds come first, as they decide what can be done. */
function reasonsOf({ run }: QueueRow): string[] {
  const { holds = [], reasons = [] } = run.application?.assessment ?? {};
  return [...new Set([...holds, ...reasons].map(({ text }) => text))];
}

const claimantOf = (row: QueueRow) => (claims.isMine(row) ? 'You' : row.claimedBy?.name);
</script>

{#snippet name(row: QueueRow)}
  {@const { application } = row.run}
  {@const [first = 'No rule fires now', ...others] = reasonsOf(row)}
  <div class="case">
    <p>
      <a class="opens-row" href="/runs/{row.id}"
        >{application?.externalId ?? application?.product.name}</a
      >
      {#if application?.externalId}
        <span class="muted">{application.product.name}</span>
      {/if}
    </p>
    <p class="muted small">{first}{others.length > 0 ? `, and ${others.length} more` : ''}</p>
    <p class="brief small">
      {[application && amountOf(application), needOf(row).word, claimantOf(row)]
        .filter(Boolean)
        .join(' · ')}
    </p>
  </div>
{/snippet}
{#snippet amount({ run }: QueueRow)}
  {(run.application && amountOf(run.application)) ?? '–'}
{/snippet}
{#snippet need(row: QueueRow)}
  <Badge {...needOf(row)} />
{/snippet}
{#snippet due(row: QueueRow)}
  <Deadline at={row.dueAt} />
  {#if row.escalatedAt}
    <p class="muted small">Escalated</p>
  {/if}
{/snippet}
{#snippet claimant(row: QueueRow)}
  <span class={{ muted: !row.claimedBy }}>{claimantOf(row) ?? 'Free'}</span>
{/snippet}
{#snippet buttons(row: QueueRow)}
  <ClaimButtons {claims} it={row} />
{/snippet}

<Table
  label="Queue"
  {rows}
  {isStale}
  columns={[
    { title: 'Case', cell: name },
    { title: 'Amount', cell: amount, width: '150px', isNumber: true, needs: 'medium' },
    { title: 'Needs', cell: need, width: '144px', needs: 'medium' },
    { title: 'Deadline', cell: due, width: '146px' },
    { title: 'Claimed by', cell: claimant, width: '124px', needs: 'medium' },
    { title: 'Actions', cell: buttons, width: '180px', isNumber: true, needs: 'wide' },
  ]}
/>

<style>
.case {
  padding: 5px 0;
}

.case p {
  overflow: hidden;
  text-overflow: ellipsis;
}

a {
  margin-right: 4px;
}
</style>
