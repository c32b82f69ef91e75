<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import { getApi } from '#lib/api/api.ts';
import FormDialog from '#lib/ui/FormDialog.svelte';
import { Opened } from '#lib/ui/opened.svelte.ts';
import TextField from '#lib/ui/TextField.svelte';
import { goto } from '$app/navigation';
import { type Application, Contest } from './operations.ts';

let { application }: { application: Application } = $props();

const api = getApi();
const action = new Action();
const dialog = new Opened<true>();
let comment = $state('');

async function send() {
  const { run, userErrors } = (await api.mutate(Contest, { id: application.id, comment }))
    .applicationContest;
  if (run) await goto(`/runs/${run.id}`);
  return userErrors;
}
</script>

{#if application.contestable}
  <button type="button" class="button" onclick={() => dialog.open(true)}>Contest…</button>
{/if}
{#if dialog.current}
  <FormDialog
    title="Contest this decision"
    verb="Send it to a person"
    {action}
    paths={['comment']}
    {send}
    onclose={dialog.close}
  >
    <p>A person looks at the application again. The decision stands until they have decided.</p>
    <TextField
      label="The applicant's grounds"
      type="lines"
      error={action.errorAt('comment', 'A statement of the grounds')}
      bind:value={comment}
    />
  </FormDialog>
{/if}
