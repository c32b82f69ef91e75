<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import { getSession } from '#lib/api/session.svelte.ts';
import { useKeys } from '#lib/shell/keys.svelte.ts';
import Card from '#lib/ui/Card.svelte';
import FormDialog from '#lib/ui/FormDialog.svelte';
import { Opened } from '#lib/ui/opened.svelte.ts';
import TextField from '#lib/ui/TextField.svelte';
import Time from '#lib/ui/Time.svelte';
import { AddNote, type Application } from './operations.ts';

let { application, ondone }: { application: Application; ondone(): void } = $props();

const session = getSession();
const action = new Action();
const dialog = new Opened<true>();
const notes = $derived(application.notes ?? []);
const mayAdd = $derived(session.may('REVIEW') && !application.erasedAt);
let text = $state('');

async function send() {
  const { userErrors } = (await session.api.mutate(AddNote, { id: application.id, text })).noteAdd;
  if (userErrors.length === 0) text = '';
  ondone();
  return userErrors;
}

if (session.may('REVIEW'))
  useKeys([{ keys: 'o', does: 'Add a note', run: () => mayAdd && dialog.open(true) }]);
</script>

{#if notes.length > 0 || mayAdd}
  <Card title="Notes" flush={notes.length === 0}>
    {#snippet aside()}
      {#if mayAdd}
        <button type="button" class="button compact" onclick={() => dialog.open(true)}>
          Add a note…
        </button>
      {/if}
    {/snippet}
    {#each notes as note}
      <div>
        <p class="small">
          <b>{note.author.name}</b> <span class="muted">· <Time at={note.at} /></span>
        </p>
        <p class={['written', { muted: note.text === null }]}>{note.text ?? 'Erased'}</p>
      </div>
    {/each}
  </Card>
{/if}
{#if dialog.current}
  <FormDialog
    title="Add a note"
    verb="Save the note"
    {action}
    paths={['text']}
    {send}
    onclose={dialog.close}
  >
    <TextField
      label="Note"
      type="lines"
      hint="Only staff see it. It cannot be edited afterwards."
      error={action.errorAt('text', 'A note')}
      bind:value={text}
    />
  </FormDialog>
{/if}
