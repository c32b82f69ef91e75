<script lang="ts">
import { untrack } from 'svelte';
import { Action, type UserError } from '#lib/api/action.svelte.ts';
import { messageOf } from '#lib/api/api.ts';
import { postFile } from '#lib/api/post-file.ts';
import { humanize } from '#lib/format/words.ts';
import Field from '#lib/ui/Field.svelte';
import FormDialog from '#lib/ui/FormDialog.svelte';
import SelectField from '#lib/ui/SelectField.svelte';

interface Props {
  applicationId: string;
  kinds: string[];
  /** After each file, as a later one may be refused. */
  onattached(): void;
  ondone(): void;
  onclose(): void;
}

let { applicationId, kinds, onattached, ondone, onclose }: Props = $props();

const MOST_BYTES = 20_000_000;
const action = new Action();
let kind = $state(untrack(() => kinds[0] ?? ''));
let files = $state<FileList | null>(null);

async function send(): Promise<UserError[]> {
  if (!files?.length) return [{ field: ['files'], message: 'Choose a file.' }];
  const errors: UserError[] = [];
  for (const file of files) {
    const query = new URLSearchParams({ kind, name: file.name });
    try {
      if (file.size > MOST_BYTES) throw new Error('A document can have 20 MB at most.');
      await postFile(`/api/applications/${applicationId}/documents?${query}`, file);
      onattached();
    } catch (error) {
      errors.push({ message: `${file.name}: ${messageOf(error)}` });
    }
  }
  return errors;
}
</script>

<FormDialog
  title="Attach documents"
  verb={action.isBusy ? 'Attaching…' : 'Attach'}
  {action}
  paths={['files']}
  {send}
  {ondone}
  {onclose}
>
  <SelectField
    label="Kind"
    options={kinds.map((value) => ({ value, label: humanize(value) }))}
    bind:value={kind}
  />
  <Field
    label="Files"
    hint="PDF, PNG, JPEG, WebP, OFX or CSV, up to 20 MB each. They are stored encrypted, and stay until the application is erased."
    error={action.errorAt('files', 'Files')}
  >
    {#snippet children(control)}
      <input {...control} type="file" multiple bind:files>
    {/snippet}
  </Field>
</FormDialog>
