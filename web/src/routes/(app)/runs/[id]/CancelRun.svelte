<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import { getApi } from '#lib/api/api.ts';
import FormDialog from '#lib/ui/FormDialog.svelte';
import { Opened } from '#lib/ui/opened.svelte.ts';
import TextField from '#lib/ui/TextField.svelte';
import { Cancel } from './operations.ts';

let { runId, ondone }: { runId: string; ondone(): void } = $props();

const api = getApi();
const action = new Action();
const dialog = new Opened<true>();
let comment = $state('');

async function send() {
  const { runCancel } = await api.mutate(Cancel, { id: runId, comment });
  ondone();
  return runCancel.userErrors;
}
</script>

<button type="button" class="button" onclick={() => dialog.open(true)}>Cancel run…</button>
{#if dialog.current}
  <FormDialog
    title="Cancel this run?"
    verb="End the run"
    isDestructive
    {action}
    {send}
    onclose={dialog.close}
  >
    <p>It ends for good, with no decision.</p>
    <TextField label="Why" type="lines" optional bind:value={comment} />
  </FormDialog>
{/if}
