<script lang="ts">
import type { ApplicationRow } from '../api/fragments.ts';
import { amountOf } from '../format/fields.ts';
import { standingOf } from '../format/status.ts';
import Badge from './Badge.svelte';
import Table from './Table.svelte';
import Time from './Time.svelte';

let { rows, isStale }: { rows: ApplicationRow[]; isStale?: boolean } = $props();
</script>

{#snippet name(row: ApplicationRow)}
  <a class="opens-row" href="/runs/{row.run.id}">{row.externalId ?? row.product.name}</a>
  {#if row.externalId}
    <span class="muted">{row.product.name}</span>
  {:else if row.erasedAt}
    <span class="muted">Erased</span>
  {/if}
  <span class="brief muted small">{amountOf(row) ?? ''} · <Time at={row.createdAt} /></span>
{/snippet}
{#snippet amount(row: ApplicationRow)}
  {amountOf(row) ?? '–'}
{/snippet}
{#snippet status(row: ApplicationRow)}
  <Badge {...standingOf(row.run.status, row)} />
{/snippet}
{#snippet reason(row: ApplicationRow)}
  {@const [first, ...others] = (row.decision ?? row.assessment)?.reasons ?? []}
  <span class="muted">{first?.text}{others.length > 0 ? `, and ${others.length} more` : ''}</span>
{/snippet}
{#snippet sender(row: ApplicationRow)}
  {row.submittedBy.name}
{/snippet}
{#snippet received(row: ApplicationRow)}
  <span class="muted"><Time at={row.createdAt} /></span>
{/snippet}

<Table
  label="Applications"
  {rows}
  {isStale}
  columns={[
    { title: 'Application', cell: name },
    { title: 'Amount', cell: amount, width: '156px', isNumber: true, needs: 'medium' },
    { title: 'Status', cell: status, width: '136px' },
    { title: 'Reason', cell: reason, width: '30%', needs: 'wide' },
    { title: 'Submitted by', cell: sender, width: '140px', needs: 'wide' },
    { title: 'Received', cell: received, width: '104px', isNumber: true, needs: 'medium' },
  ]}
/>

<style>
a {
  margin-right: 4px;
}
</style>
