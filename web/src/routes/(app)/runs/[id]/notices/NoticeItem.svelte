<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import { getSession } from '#lib/api/session.svelte.ts';
import DeliveryDialog from '#lib/notices/DeliveryDialog.svelte';
import NoticeButtons from '#lib/notices/NoticeButtons.svelte';
import Standing from '#lib/notices/Standing.svelte';
import Warnings from '#lib/notices/Warnings.svelte';
import { isOwed, KINDS, STATUSES } from '#lib/notices/words.ts';
import Badge from '#lib/ui/Badge.svelte';
import Callout from '#lib/ui/Callout.svelte';
import Errors from '#lib/ui/Errors.svelte';
import FormDialog from '#lib/ui/FormDialog.svelte';
import { Opened } from '#lib/ui/opened.svelte.ts';
import TextField from '#lib/ui/TextField.svelte';
import { type CaseNotice, EmailNotice, ReissueNotice, WaiveNotice } from './operations.ts';

interface Props {
  notice: CaseNotice;
  isErased: boolean;
  canBeEmailed: boolean;
  ondone(): void;
}

let { notice, isErased, canBeEmailed, ondone }: Props = $props();

const session = getSession();
const action = new Action();
const waiving = new Action();
const dialog = new Opened<'record' | 'waive'>();
let comment = $state('');

async function act(mutation: typeof EmailNotice): Promise<void> {
  const { id } = notice;
  await action.run(async () => (await session.api.mutate(mutation, { id })).done.userErrors);
  ondone();
}

async function waive() {
  const { noticeWaive } = await session.api.mutate(WaiveNotice, { id: notice.id, comment });
  ondone();
  return noticeWaive.userErrors;
}
</script>

{#snippet command(words: string, title: string, onclick: () => void)}
  <button
    type="button"
    class="button compact quiet"
    aria-disabled={action.isBusy}
    {title}
    {onclick}
  >
    {words}
  </button>
{/snippet}

<p class="row"><b>{KINDS[notice.kind]}</b> <Badge {...STATUSES[notice.status]} /></p>
<p class="muted small">
  <Standing {notice} />
  {#if notice.deliveredBy}
    · Recorded by {notice.deliveredBy.name}
  {/if}
</p>
{#if notice.reasons.length > 0}
  <ol aria-label="Reasons that it gives">
    {#each notice.reasons as { text }}
      <li>{text}</li>
    {/each}
  </ol>
{/if}
{#if isOwed(notice)}
  <Warnings {notice} />
  {#if notice.emailProblem}
    <Callout tone="bad">
      Not mailed. {notice.emailProblem} {notice.emailPending ? 'It will be tried again.' : ''}
    </Callout>
  {:else if notice.emailPending}
    <p class="muted small">Waiting to be mailed.</p>
  {/if}
{/if}
<Errors errors={action.errors} />
{#if session.may('SUBMIT') && !isErased}
  <div class="row">
    <NoticeButtons {notice} onrecord={() => dialog.open('record')} />
    {#if isOwed(notice) && session.may('REVIEW')}
      {#if canBeEmailed && (notice.emailProblem || !notice.emailPending)}
        {@render command('Mail it now', "To the application's address", () => act(EmailNotice))}
      {/if}
      {#if notice.isIssued}
        {@render command('Reissue', "Word it again, from today's template and details", () =>
          act(ReissueNotice),
        )}
      {/if}
      {#if session.may('COMPLY')}
        {@render command('Waive…', 'Rule that it is not owed', () => dialog.open('waive'))}
      {/if}
    {/if}
  </div>
{/if}
{#if dialog.current === 'record'}
  <DeliveryDialog {notice} {ondone} onclose={dialog.close} />
{:else if dialog.current}
  <FormDialog
    title="Waive this notice?"
    verb="Waive it"
    isDestructive
    action={waiving}
    paths={['comment']}
    send={waive}
    onclose={dialog.close}
  >
    <TextField
      label="Why it is not owed"
      type="lines"
      hint="The audit log keeps this."
      error={waiving.errorAt('comment', 'A reason')}
      bind:value={comment}
    />
  </FormDialog>
{/if}

<style>
ol {
  padding-left: 20px;
  list-style: decimal;
}
</style>
