<script lang="ts">
import { Action, type UserError } from '#lib/api/action.svelte.ts';
import { getApi, messageOf } from '#lib/api/api.ts';
import { periodOf } from '#lib/format/figures.ts';
import Field from '#lib/ui/Field.svelte';
import FormDialog from '#lib/ui/FormDialog.svelte';
import SelectField from '#lib/ui/SelectField.svelte';
import type { Draft } from '../operations.ts';
import ColumnForm from './ColumnForm.svelte';
import { FileChoices, upload } from './file-choices.svelte.ts';
import { StartBacktest } from './operations.ts';
import { inFormWords } from './words.ts';

let { draft, onstarted, onclose }: { draft: Draft; onstarted(id: string): void; onclose(): void } =
  $props();

const api = getApi();
const action = new Action();
const hasApplications = $derived(!!draft.product);
let isFile = $derived(!hasApplications);
const period = $state({ from: '', to: '' });
let file = $state.raw<File>();
let choices = $state.raw<FileChoices>();
let uploadError = $state<string>();

$effect(() => {
  choices = undefined;
  uploadError = undefined;
  if (!file) return;
  const aborter = new AbortController();
  upload(file, aborter.signal).then(
    (id) => {
      if (!aborter.signal.aborted) choices = new FileChoices(id);
    },
    (error) => {
      if (!aborter.signal.aborted) uploadError = messageOf(error);
    },
  );
  return () => aborter.abort();
});

async function send(): Promise<UserError[]> {
  if (isFile && !choices) {
    return [
      {
        message:
          file && !uploadError ? 'The file is still being uploaded.' : 'Choose a file first.',
      },
    ];
  }
  if (!isFile && period.to && period.from > period.to)
    return [{ message: 'The period ends before it begins.' }];
  const cases = isFile ? { file: choices?.input } : periodOf(period.from, period.to);
  const input = { source: draft.source, ...cases };
  const { backtest, userErrors } = (await api.mutate(StartBacktest, { input })).backtestStart;
  if (backtest) onstarted(backtest.id);
  return userErrors.map(({ message }) => ({ message: inFormWords(message) }));
}
</script>

<FormDialog title="New backtest" verb="Start the backtest" isWide {action} {send} {onclose}>
  {#if hasApplications}
    <SelectField
      label="Run on"
      bind:value={isFile}
      hint={isFile
        ? undefined
        : 'These have no repayment data. For bad rates, AUC and KS, use a file.'}
      options={[
        { value: false, label: 'This product’s stored applications' },
        { value: true, label: 'A file of past cases' },
      ]}
    />
  {/if}
  <div hidden={!isFile}>
    <Field
      label="CSV file"
      error={uploadError}
      hint={file && !choices
        ? 'Uploading…'
        : 'One case on each row, up to 200 MB. It is stored encrypted, and deleted when the backtest ends.'}
    >
      {#snippet children(control)}
        <input
          {...control}
          type="file"
          accept=".csv,.tsv,.txt,text/csv"
          onchange={(event) => {
            file = event.currentTarget.files?.[0];
          }}
        >
      {/snippet}
    </Field>
  </div>
  {#if !isFile}
    <div class="grid">
      <Field label="Applied from" optional>
        {#snippet children(control)}
          <input {...control} type="date" max="9999-12-31" bind:value={period.from}>
        {/snippet}
      </Field>
      <Field label="Applied to" optional>
        {#snippet children(control)}
          <input {...control} type="date" max="9999-12-31" bind:value={period.to}>
        {/snippet}
      </Field>
    </div>
  {:else if choices}
    {#key choices}
      <ColumnForm source={draft.source} bind:choices />
    {/key}
  {/if}
</FormDialog>

<style>
input[type="file"] {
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
