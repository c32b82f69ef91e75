<script lang="ts">
import { Action, type UserError } from '#lib/api/action.svelte.ts';
import { postFile } from '#lib/api/post-file.ts';
import Field from '#lib/ui/Field.svelte';
import FormDialog from '#lib/ui/FormDialog.svelte';
import TextField from '#lib/ui/TextField.svelte';
import type { LoadedList } from './operations.ts';

let { onloaded, onclose }: { onloaded(lists: LoadedList[]): void; onclose(): void } = $props();

const MOST_BYTES = 25_000_000;
const action = new Action();
let files = $state<FileList | null>(null);
let name = $state('');
let encoding = $state('');
let allowShorter = $state(false);

async function send(): Promise<UserError[]> {
  const chosen = [...(files ?? [])];
  if (chosen.length === 0) return [{ field: ['files'], message: 'Choose a file.' }];
  if (chosen.reduce((sum, { size }) => sum + size, 0) > MOST_BYTES) {
    return [{ field: ['files'], message: 'One load can have 25 MB at most.' }];
  }
  const form = new FormData();
  for (const file of chosen) form.append('file', file);
  for (const [option, value] of Object.entries({ name, encoding, allowShorter })) {
    form.set(option, String(value));
  }
  onloaded((await postFile<{ lists: LoadedList[] }>('/api/sanctions-lists', form)).lists);
  return [];
}
</script>

<FormDialog
  title="Load sanctions lists"
  verb={action.isBusy ? 'Loading…' : 'Load'}
  {action}
  paths={['files']}
  {send}
  {onclose}
>
  <p>
    Each list replaces its live version. Applications that were screened already are not screened
    again.
  </p>
  <Field
    label="Files"
    hint="OFAC's sdn.csv together with alt.csv, the UN's consolidated XML, or your own CSV with the columns name, aliases and birth date."
    error={action.errorAt('files', 'Files')}
  >
    {#snippet children(control)}
      <input {...control} type="file" multiple accept=".csv,.tsv,.txt,.xml" bind:files>
    {/snippet}
  </Field>
  <TextField
    label="Name of your own list"
    optional
    hint="By default, that of its file. Give an existing list's name to replace it."
    bind:value={name}
  />
  <details>
    <summary>If a file is refused</summary>
    <div class="stack">
      <TextField
        label="Encoding"
        optional
        hint="For a file that is neither Unicode nor Windows-1252, such as windows-1251."
        bind:value={encoding}
      />
      <label class="choice">
        <input type="checkbox" bind:checked={allowShorter}>
        Allow a shorter list
      </label>
    </div>
  </details>
</FormDialog>

<style>
details > div {
  margin-top: 8px;
}
</style>
