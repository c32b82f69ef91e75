<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import { getApi } from '#lib/api/api.ts';
import FormDialog from '#lib/ui/FormDialog.svelte';
import TextField from '#lib/ui/TextField.svelte';
import { type List, Retire } from './operations.ts';

let { list, ondone, onclose }: { list: List; ondone(): void; onclose(): void } = $props();

const api = getApi();
const action = new Action();
let comment = $state('');

async function send() {
  return (await api.mutate(Retire, { id: list.id, comment })).sanctionsListRetire.userErrors;
}
</script>

<FormDialog
  title="Retire {list.name}?"
  verb="Retire the list"
  isDestructive
  {action}
  paths={['comment']}
  {send}
  {ondone}
  {onclose}
>
  <p>Applicants are no longer screened against it. Cases that it holds stay held.</p>
  <TextField label="Why" error={action.errorAt('comment', 'A reason')} bind:value={comment} />
</FormDialog>
