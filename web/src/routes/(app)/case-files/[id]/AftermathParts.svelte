<script lang="ts">
import { formatDate, formatExact } from '#lib/format/times.ts';
import { counted, humanize } from '#lib/format/words.ts';
import { formatMoney } from '../../runs/[id]/offer/figures.ts';
import TermsList from '../../runs/[id]/offer/TermsList.svelte';
import type { Contents } from './document.ts';
import Listed from './Listed.svelte';
import Part from './Part.svelte';
import { type Aftermath, authorOf } from './records.ts';

let { contents }: { contents: Contents } = $props();

const { offer, disposition, repayments, notices, drafts, fieldVersions } = $derived(
  contents.summary,
);

function describeRepayment(it: Aftermath['repayments'][number]): string {
  return [
    `${humanize(it.kind)} on ${formatDate(it.date)}`,
    it.amount && formatMoney(it.amount, fieldVersions.at(-1)?.currency ?? ''),
    it.daysLate && `${counted(it.daysLate, 'day')} late`,
    it.isVoided && 'voided',
  ]
    .filter(Boolean)
    .join(' · ');
}

function describeDelivery(it: Aftermath['notices'][number]): string {
  if (!it.deliveredAt) return it.isWaived ? 'Waived' : 'Not delivered';
  return `Delivered ${formatExact(it.deliveredAt)} (${humanize(it.deliveryMethod ?? '').toLowerCase()})`;
}
</script>

{#if offer && disposition?.terms}
  <Part title="Offer">
    <p>
      <b>{humanize(offer.status)}</b>
      · {offer.endedAt ? formatExact(offer.endedAt) : `until ${formatExact(offer.expiresAt)}`}
    </p>
    <TermsList terms={disposition.terms} />
  </Part>
{/if}
{#if repayments.length > 0}
  <Part title="Repayments">
    <Listed
      label="In the order that they were reported"
      items={repayments.map(describeRepayment)}
    />
  </Part>
{/if}
{#if notices.length > 0}
  <Part title="Notices">
    {#each notices as notice (notice.event)}
      <p>
        <b>{humanize(notice.kind)}</b> · due {formatExact(notice.dueAt)} ·
        {describeDelivery(notice)}
      </p>
      {#each notice.wordings.filter(({ text }) => text) as {
        event,
        at,
        wasDelivered,
        text,
      } (event)}
        <h3>As it was {wasDelivered ? 'delivered' : `issued on ${formatExact(at)}`}</h3>
        <p class="written">{text}</p>
      {/each}
    {/each}
  </Part>
{/if}
{#if drafts.length > 0}
  <Part title="Memos and letters">
    {#each drafts as { run, kind, outcome, answeredBy, versions, finalText } (run)}
      <p>
        <b>{humanize(kind)}</b>
        ·
        {outcome
          ? `${outcome} by ${contents.people[answeredBy ?? ''] ?? 'someone'}`
          : 'not finished'}
      </p>
      <Listed label="Versions written by" items={versions.map(({ origin }) => authorOf(origin))} />
      {#if finalText}
        <p class="written">{finalText}</p>
      {/if}
    {/each}
  </Part>
{/if}
