<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import { getApi } from '#lib/api/api.ts';
import Callout from '#lib/ui/Callout.svelte';
import Errors from '#lib/ui/Errors.svelte';
import TextField from '#lib/ui/TextField.svelte';
import { ChangePassword } from './operations.ts';

const api = getApi();
const action = new Action();
let currentPassword = $state('');
let newPassword = $state('');
let repeated = $state('');
let isChanged = $state(false);

async function send() {
  if (repeated !== newPassword)
    return [{ field: ['repeated'], message: 'The two are not the same.' }];
  const input = { currentPassword, newPassword };
  return (await api.mutate(ChangePassword, { input })).passwordChange.userErrors;
}

async function submit(event: SubmitEvent): Promise<void> {
  event.preventDefault();
  isChanged = await action.run(send);
  if (isChanged) [currentPassword, newPassword, repeated] = ['', '', ''];
}
</script>

<form class="stack" novalidate onsubmit={submit}>
  <TextField
    label="Current password"
    type="password"
    autocomplete="current-password"
    error={action.errorAt('currentPassword', 'The current password')}
    bind:value={currentPassword}
  />
  <TextField
    label="New password"
    type="password"
    autocomplete="new-password"
    hint="12 to 128 characters."
    error={action.errorAt('newPassword', 'The new password')}
    bind:value={newPassword}
  />
  <TextField
    label="Repeat it"
    type="password"
    autocomplete="new-password"
    error={action.errorAt('repeated', '')}
    bind:value={repeated}
  />
  <Errors errors={action.errorsBesides(['currentPassword', 'newPassword', 'repeated'])} />
  {#if isChanged}
    <Callout tone="good" role="status"
      >Your password is changed, and your other sessions have ended.</Callout
    >
  {/if}
  <button type="submit" class="button" aria-disabled={action.isBusy}>Change password</button>
</form>
