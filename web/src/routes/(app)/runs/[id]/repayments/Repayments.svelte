<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import { getSession } from '#lib/api/session.svelte.ts';
import { formatDate } from '#lib/format/times.ts';
import { counted, humanize } from '#lib/format/words.ts';
import Badge from '#lib/ui/Badge.svelte';
import Card from '#lib/ui/Card.svelte';
import FormDialog from '#lib/ui/FormDialog.svelte';
import Icon from '#lib/ui/Icon.svelte';
import { Opened } from '#lib/ui/opened.svelte.ts';
import TextField from '#lib/ui/TextField.svelte';
import { formatMoney } from '../offer/figures.ts';
import type { Application } from '../operations.ts';
import { panelQuery } from '../panel-query.svelte.ts';
import { CaseRepayments, type Repayment, VoidRepayment } from './operations.ts';
import RecordDialog from './RecordDialog.svelte';

let { application, ondone }: { application: Application; ondone(): void } = $props();

const LATEST_SHOWN = 6;
const LABELS = {
  GOOD: { word: 'Good', tone: 'good' },
  BAD: { word: 'Bad', tone: 'bad' },
  OUTSTANDING: { word: 'Outstanding', tone: 'neutral' },
} as const;

const session = getSession();
const action = new Action();
const dialog = new Opened<'record' | Repayment>();
const query = panelQuery(CaseRepayments, () => application);
let showsAll = $state(false);
let comment = $state('');

const loan = $derived(query.data?.application);
const events = $derived(loan?.repayments.toReversed() ?? []);
const status = $derived(loan?.offer?.status ?? 'ACCEPTED');
const mayRecord = $derived(
  session.may('SUBMIT') && !application.erasedAt && (status === 'OPEN' || status === 'ACCEPTED'),
);

const nameOf = ({ kind, date }: Repayment) => `${humanize(kind)} on ${formatDate(date)}`;

async function takeBack({ id }: Repayment) {
  const { userErrors } = (await session.api.mutate(VoidRepayment, { id, comment })).repaymentVoid;
  if (userErrors.length === 0) comment = '';
  ondone();
  return userErrors;
}
</script>

{#if loan && (events.length > 0 || mayRecord)}
  <Card title="Repayments" flush={events.length === 0}>
    {#snippet aside()}
      {#if loan.loanLabel}
        <Badge {...LABELS[loan.loanLabel]} />
      {/if}
      {#if mayRecord}
        <button type="button" class="button compact" onclick={() => dialog.open('record')}>
          Record…
        </button>
      {/if}
    {/snippet}
    {#if events.length > 0}
      <ul class="stack tight">
        {#each showsAll ? events : events.slice(0, LATEST_SHOWN) as event (event.id)}
          <li>
            <p>
              {humanize(event.kind)}{event.daysLate
                ? `, ${counted(event.daysLate, 'day')} overdue`
                : ''}
              <span class="muted small">{formatDate(event.date)}</span>
            </p>
            {#if event.amount !== null}
              <span class="figure">{formatMoney(event.amount, application.currency)}</span>
            {/if}
            {#if mayRecord}
              <button
                type="button"
                class="button compact quiet"
                title="Void"
                aria-label="Void: {nameOf(event)}"
                onclick={() => dialog.open(event)}
              >
                <Icon name="cross" size={12} />
              </button>
            {/if}
          </li>
        {/each}
      </ul>
    {/if}
    {#if !showsAll && events.length > LATEST_SHOWN}
      <button
        type="button"
        class="button compact"
        onclick={() => {
          showsAll = true;
        }}
      >
        Show all {events.length}
      </button>
    {/if}
  </Card>
{/if}
{#if dialog.current === 'record'}
  <RecordDialog
    {application}
    isFirst={events.length === 0}
    hasOpenOffer={status === 'OPEN'}
    {ondone}
    onclose={dialog.close}
  />
{:else if dialog.current}
  {@const event = dialog.current}
  <FormDialog
    title="Void “{nameOf(event)}”?"
    verb="Void it"
    isDestructive
    {action}
    paths={['comment']}
    send={() => takeBack(event)}
    onclose={dialog.close}
  >
    <TextField
      label="Why"
      hint="The audit log keeps the event, and this."
      error={action.errorAt('comment', 'A reason')}
      bind:value={comment}
    />
  </FormDialog>
{/if}

<style>
li {
  display: flex;
  align-items: center;
  gap: 8px;
}

p {
  display: grid;
  flex: 1;
}
</style>
