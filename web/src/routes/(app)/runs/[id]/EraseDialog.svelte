<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import { getApi } from '#lib/api/api.ts';
import { spellOutTimes } from '#lib/format/times.ts';
import Callout from '#lib/ui/Callout.svelte';
import Dialog from '#lib/ui/Dialog.svelte';
import FormDialog from '#lib/ui/FormDialog.svelte';
import TextField from '#lib/ui/TextField.svelte';
import type { Application } from './operations.ts';
import { Erase } from './record-operations.ts';

interface Props {
  application: Application;
  ondone(): void;
  onclose(): void;
}

let { application, ondone, onclose }: Props = $props();

const api = getApi();
const action = new Action();
let typed = $state('');

async function send() {
  if (typed.trim().toLowerCase() !== 'erase')
    return [{ field: ['typed'], message: 'Type the word “erase” to go on.' }];
  const { applicationErase } = await api.mutate(Erase, { id: application.id });
  ondone();
  return applicationErase.userErrors;
}
</script>

{#if application.obstacleToErasure}
  <Dialog title="Not erasable yet" {onclose}>
    <Callout tone="warn" role="alert">{spellOutTimes(application.obstacleToErasure)}</Callout>
  </Dialog>
{:else}
  <FormDialog
    title="Erase this application's personal data"
    verb="Erase for good"
    {action}
    paths={['typed']}
    isDestructive
    {send}
    {onclose}
  >
    <p>
      <b>This cannot be undone.</b> It destroys the applicant's details, the submitter's reference,
      and every comment, message and note.
    </p>
    <p class="muted">
      The decision fields, rule results, decision and audit events remain. Earlier backups and case
      files still hold the data, and the applicant's other applications are not erased.
    </p>
    <TextField
      label="Type “erase” to confirm"
      error={action.errorAt('typed', '')}
      bind:value={typed}
    />
  </FormDialog>
{/if}
