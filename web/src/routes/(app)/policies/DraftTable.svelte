<script lang="ts">
import Badge from '#lib/ui/Badge.svelte';
import Table from '#lib/ui/Table.svelte';
import Time from '#lib/ui/Time.svelte';
import { namesOf, standingOfDraft } from './drafts.ts';
import type { DraftRow } from './operations.ts';

let { rows }: { rows: DraftRow[] } = $props();
</script>

{#snippet name(row: DraftRow)}
  <a class="opens-row" href="/policies/drafts/{row.id}"
    >{row.product?.name ?? `New product: ${row.productKey}`}</a
  >
  <span class="muted">by {namesOf(row.authors)}</span>
  <span class="brief muted small"><Time at={row.updatedAt} /></span>
{/snippet}
{#snippet status(row: DraftRow)}
  <Badge {...standingOfDraft(row)} />
{/snippet}
{#snippet next(row: DraftRow)}
  <span class="muted">
    {row.approvedBy
      ? `Approved by ${row.approvedBy.name}`
      : row.needsApproval
        ? 'Needs a second person'
        : 'Needs no approval'}{row.shadow && !row.shadow.stoppedAt ? ' · In shadow' : ''}
  </span>
{/snippet}
{#snippet changed(row: DraftRow)}
  <span class="muted"><Time at={row.updatedAt} /></span>
{/snippet}

<Table
  label="Open drafts"
  {rows}
  columns={[
    { title: 'Draft', cell: name },
    { title: 'Status', cell: status, width: '116px' },
    { title: 'Approval', cell: next, width: '30%', needs: 'wide' },
    { title: 'Changed', cell: changed, width: '120px', isNumber: true, needs: 'medium' },
  ]}
/>
