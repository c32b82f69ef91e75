<script lang="ts">
import { getSession } from '#lib/api/session.svelte.ts';
import { counted } from '#lib/format/words.ts';
import DeliveryDialog from '#lib/notices/DeliveryDialog.svelte';
import NoticeButtons from '#lib/notices/NoticeButtons.svelte';
import Standing from '#lib/notices/Standing.svelte';
import { isOwed, KINDS, STATUSES } from '#lib/notices/words.ts';
import Badge from '#lib/ui/Badge.svelte';
import { Opened } from '#lib/ui/opened.svelte.ts';
import Table from '#lib/ui/Table.svelte';
import type { NoticeRow } from './operations.ts';

let { rows, isStale, ondone }: { rows: NoticeRow[]; isStale: boolean; ondone(): void } = $props();

const session = getSession();
const dialog = new Opened<NoticeRow>();

function remarkOn({ emailProblem, emailPending, warnings }: NoticeRow): string {
  const mail = emailProblem ? 'Not mailed' : emailPending && 'To be mailed';
  return [mail, warnings.length > 0 && counted(warnings.length, 'warning')]
    .filter(Boolean)
    .join(' · ');
}
</script>

{#snippet name({ application, kind }: NoticeRow)}
  {@const { externalId, product, submittedBy, run } = application}
  <div class="case">
    <p><a class="opens-row" href="/runs/{run.id}">{externalId ?? product.name}</a></p>
    <p class="muted small">
      {[KINDS[kind], externalId && product.name, submittedBy.name].filter(Boolean).join(' · ')}
    </p>
  </div>
{/snippet}
{#snippet status(row: NoticeRow)}
  <Badge {...STATUSES[row.status]} />
{/snippet}
{#snippet standing(row: NoticeRow)}
  <Standing notice={row} />
  {#if isOwed(row)}
    <p class="muted small">{remarkOn(row)}</p>
  {/if}
{/snippet}
{#snippet buttons(row: NoticeRow)}
  {#if session.may('SUBMIT') && !row.application.erasedAt}
    <div class="row buttons"><NoticeButtons notice={row} onrecord={() => dialog.open(row)} /></div>
  {/if}
{/snippet}

<Table
  label="Notices"
  {rows}
  {isStale}
  columns={[
    { title: 'Case', cell: name },
    { title: 'Status', cell: status, width: '120px', needs: 'medium' },
    { title: 'Delivery', cell: standing, width: '190px' },
    { title: 'Actions', cell: buttons, width: '256px', isNumber: true, needs: 'wide' },
  ]}
/>
{#if dialog.current}
  <DeliveryDialog notice={dialog.current} {ondone} onclose={dialog.close} />
{/if}

<style>
.case {
  padding: 5px 0;
}

.case p {
  overflow: hidden;
  text-overflow: ellipsis;
}

.buttons {
  justify-content: end;
}
</style>
