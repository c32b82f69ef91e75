<script lang="ts">
import Field from '../ui/Field.svelte';
import type { Upload } from './upload.svelte.ts';

let { upload, hint }: { upload: Upload; hint: string } = $props();
</script>

<Field
  label="File"
  error={upload.error}
  hint={upload.isSending
    ? 'Uploading…'
    : `CSV, TSV, XLSX, JSON or JSON Lines, up to 200 MB. ${hint}`}
>
  {#snippet children(control)}
    <input
      {...control}
      type="file"
      accept=".csv,.tsv,.txt,.xlsx,.json,.jsonl,.ndjson"
      onchange={(event) => {
        upload.file = event.currentTarget.files?.[0];
      }}
    >
  {/snippet}
</Field>

<style>
input {
  padding: 0;
}

input::file-selector-button {
  height: 100%;
  margin-right: 10px;
  padding: 0 12px;
  border: 0;
  border-right: 1px solid var(--line-strong);
  background: var(--hover);
  color: inherit;
  font: inherit;
}
</style>
