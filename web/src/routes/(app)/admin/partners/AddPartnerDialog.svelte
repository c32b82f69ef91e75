<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import { getApi } from '#lib/api/api.ts';
import FormDialog from '#lib/ui/FormDialog.svelte';
import TextField from '#lib/ui/TextField.svelte';
import { AddPartner } from '../operations.ts';

let { onclose }: { onclose(): void } = $props();

const api = getApi();
const action = new Action();
let name = $state('');

const send = async () => (await api.mutate(AddPartner, { name })).result.userErrors;
</script>

<FormDialog title="Add a partner" verb="Add the partner" {action} paths={['name']} {send} {onclose}>
  <TextField
    label="Name"
    hint="Shown beside its applications."
    error={action.errorAt('name', 'A name')}
    bind:value={name}
  />
</FormDialog>
