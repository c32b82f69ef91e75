<script lang="ts">
import { Action, type UserError } from '#lib/api/action.svelte.ts';
import { getApi } from '#lib/api/api.ts';
import { counted } from '#lib/format/words.ts';
import Errors from '#lib/ui/Errors.svelte';
import Field from '#lib/ui/Field.svelte';
import FormDialog from '#lib/ui/FormDialog.svelte';
import { Opened } from '#lib/ui/opened.svelte.ts';
import TextField from '#lib/ui/TextField.svelte';
import type { Answer } from '../answers.svelte.ts';
import { Resume } from '../operations.ts';
import type { Drafting, DraftingPause, Version } from './operations.ts';

interface Props {
  runId: string;
  pause: DraftingPause | null;
  drafting: Drafting;
  /** An edit starts from this version. Only the latest can be approved as it is. */
  shown: Version;
  ondone(): void;
}

let { runId, pause, drafting, shown, ondone }: Props = $props();

const api = getApi();
const approval = new Action();
const action = new Action();
/** A dialog answers the pause at which it was opened, whatever has happened since. */
const dialog = new Opened<{ action: 'EDIT' | 'REGENERATE' | 'DECLINE'; pauseId: string }>();
const isLatest = $derived(shown.number === drafting.versions.length);
const rules = $derived(drafting.houseRules);
let edited = $state({ from: 0, text: '' });
let feedback = $state('');
let reason = $state('');

async function send(answer: Answer): Promise<UserError[]> {
  const input = { ...answer, waitSeconds: 0 };
  const { userErrors } = (await api.mutate(Resume, { id: runId, input })).runResume;
  if (userErrors.length === 0) feedback = '';
  ondone();
  return userErrors;
}

/** What was typed before the dialog was closed is still there. */
function edit(pauseId: string): void {
  if (edited.from !== shown.number) edited = { from: shown.number, text: shown.text ?? '' };
  dialog.open({ action: 'EDIT', pauseId });
}
</script>

{#if pause?.actions.length}
  {@const { id: pauseId, actions } = pause}
  <div class="row">
    {#if actions.includes('APPROVE') && isLatest}
      <button
        type="button"
        class="button solid"
        aria-disabled={approval.isBusy}
        onclick={() => approval.run(() => send({ pauseId, action: 'APPROVE' }))}
      >
        Approve the draft
      </button>
    {/if}
    <button type="button" class="button" onclick={() => edit(pauseId)}>
      {isLatest ? 'Edit…' : `Edit version ${shown.number}…`}
    </button>
    {#if actions.includes('REGENERATE')}
      <button
        type="button"
        class="button"
        onclick={() => dialog.open({ action: 'REGENERATE', pauseId })}
      >
        Regenerate…
      </button>
    {/if}
    <button
      type="button"
      class="button"
      data-tone="bad"
      onclick={() => dialog.open({ action: 'DECLINE', pauseId })}
    >
      Reject…
    </button>
  </div>
  {#if !actions.includes('REGENERATE')}
    <p class="muted small">
      {drafting.versions.at(-1)?.origin.modelUse || drafting.versions.length > 1
        ? 'It cannot be regenerated any more.'
        : 'No model writes this draft, so feedback could not change it.'}
      Edit it instead.
    </p>
  {/if}
  <Errors errors={approval.errors} />
{/if}

{#if dialog.current}
  {@const opened = dialog.current}
  {#if opened.action === 'EDIT'}
    <FormDialog
      title="Edit version {edited.from}"
      verb="Approve this text"
      isWide
      {action}
      send={() => send({ ...opened, value: edited.text })}
      onclose={dialog.close}
    >
      <Field
        label="Text"
        hint="Keep to {rules.minWords} to {rules.maxWords} words, the headings, and the case's own figures and reasons. What stands in double braces is filled in afterwards."
      >
        {#snippet children(control)}
          <textarea {...control} rows="20" bind:value={edited.text}></textarea>
        {/snippet}
      </Field>
      {#if rules.forbidden.length > 0}
        <details>
          <summary>{counted(rules.forbidden.length, 'forbidden phrase')}</summary>
          <p class="small">{rules.forbidden.join(' · ')}</p>
        </details>
      {/if}
    </FormDialog>
  {:else if opened.action === 'REGENERATE'}
    <FormDialog
      title="Have it written again"
      verb="Regenerate"
      {action}
      paths={['comment']}
      send={() => send({ ...opened, comment: feedback })}
      onclose={dialog.close}
    >
      <TextField
        label="Feedback"
        type="lines"
        hint="The model reads it, without the applicant's details. {counted(
          drafting.regenerationsLeft,
          'regeneration',
        )} left."
        error={action.errorAt('comment', 'Feedback')}
        bind:value={feedback}
      />
    </FormDialog>
  {:else}
    <FormDialog
      title="Reject this draft"
      verb="Reject the draft"
      isDestructive
      {action}
      send={() => send({ ...opened, comment: reason })}
      onclose={dialog.close}
    >
      <p>Its versions are kept, and the application is not affected.</p>
      <TextField label="Comment" type="lines" optional bind:value={reason} />
    </FormDialog>
  {/if}
{/if}
