<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import { getApi } from '#lib/api/api.ts';
import type { Reading } from '#lib/files/reading.svelte.ts';
import FormDialog from '#lib/ui/FormDialog.svelte';
import { Opened } from '#lib/ui/opened.svelte.ts';
import SelectField from '#lib/ui/SelectField.svelte';
import TextField from '#lib/ui/TextField.svelte';
import { DeleteMapping, type Mapping, SaveMapping } from './operations.ts';

interface Props {
  mappings: Mapping[];
  pickedId: string | null;
  product: string;
  /** Null until there is a file to map. */
  reading: Reading | null;
  onpick(mapping?: Mapping): void;
  /** One was saved, or deleted. */
  onchange(id: string | null): void;
}

let { mappings, pickedId, product, reading, onpick, onchange }: Props = $props();

const api = getApi();
const action = new Action();
const dialog = new Opened<'save' | Mapping>();
const picked = $derived(mappings.find(({ id }) => id === pickedId));
let name = $derived(picked?.name ?? '');

async function save() {
  const input = { name, product, reading: reading?.input ?? {} };
  const { mapping, userErrors } = (await api.mutate(SaveMapping, { input })).importMappingSave;
  if (mapping) onchange(mapping.id);
  return userErrors;
}

async function remove({ id }: Mapping) {
  const { userErrors } = (await api.mutate(DeleteMapping, { id })).importMappingDelete;
  onchange(null);
  return userErrors;
}
</script>

<div class="stack tight">
  <SelectField
    label="Saved mapping"
    bind:value={() => picked?.id ?? '', (id) => onpick(mappings.find((it) => it.id === id))}
    options={[
      { value: '', label: 'None' },
      ...mappings.map(({ id, name }) => ({ value: id, label: name })),
    ]}
  />
  <div class="row">
    {#if reading}
      <button type="button" class="button compact" onclick={() => dialog.open('save')}>
        Save this mapping
      </button>
    {/if}
    {#if picked}
      <button type="button" class="button compact quiet" onclick={() => dialog.open(picked)}>
        Delete
      </button>
    {/if}
  </div>
</div>

{#if dialog.current === 'save'}
  <FormDialog
    title="Save this mapping"
    verb="Save"
    {action}
    paths={['name']}
    send={save}
    onclose={dialog.close}
  >
    <TextField
      label="Name"
      bind:value={name}
      error={action.errorAt('name', 'The name')}
      hint={mappings.some((it) => it.name === name.trim())
        ? 'It takes the place of the mapping of this name.'
        : 'The product, columns, units and words are saved, for this page and the command line.'}
    />
  </FormDialog>
{:else if dialog.current}
  {@const mapping = dialog.current}
  <FormDialog
    title="Delete “{mapping.name}”?"
    verb="Delete the mapping"
    isDestructive
    {action}
    send={() => remove(mapping)}
    onclose={dialog.close}
  >
    <p>A command that names it will fail. Past imports stay as they are.</p>
  </FormDialog>
{/if}
