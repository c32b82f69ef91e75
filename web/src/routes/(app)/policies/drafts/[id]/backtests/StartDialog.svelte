<script lang="ts">
import { Action, type UserError } from '#lib/api/action.svelte.ts';
import { getApi } from '#lib/api/api.ts';
import FileField from '#lib/files/FileField.svelte';
import { Upload } from '#lib/files/upload.svelte.ts';
import { periodOf } from '#lib/format/figures.ts';
import Field from '#lib/ui/Field.svelte';
import FormDialog from '#lib/ui/FormDialog.svelte';
import SelectField from '#lib/ui/SelectField.svelte';
import type { Draft } from '../operations.ts';
import ColumnForm from './ColumnForm.svelte';
import { FileChoices } from './file-choices.svelte.ts';
import { StartBacktest } from './operations.ts';

let { draft, onstarted, onclose }: { draft: Draft; onstarted(id: string): void; onclose(): void } =
  $props();

const api = getApi();
const action = new Action();
const hasApplications = $derived(!!draft.product);
let isFile = $derived(!hasApplications);
const period = $state({ from: '', to: '' });
let lowerIsSafer = $state(false);
const upload = new Upload('/api/backtest-uploads');
let choices = $derived(upload.id ? new FileChoices(upload.id) : undefined);

async function send(): Promise<UserError[]> {
  if (isFile && !choices) {
    return [
      {
        message: upload.isSending ? 'The file is still being uploaded.' : 'Choose a file first.',
      },
    ];
  }
  if (!isFile && period.to && period.from > period.to)
    return [{ message: 'The period ends before it begins.' }];
  const cases = isFile ? { file: choices?.input } : periodOf(period.from, period.to);
  const input = { source: draft.source, lowerIsSafer, ...cases };
  const { backtest, userErrors } = (await api.mutate(StartBacktest, { input })).backtestStart;
  if (backtest) onstarted(backtest.id);
  return userErrors;
}
</script>

<FormDialog title="New backtest" verb="Start the backtest" isWide {action} {send} {onclose}>
  {#if hasApplications}
    <SelectField
      label="Run on"
      bind:value={isFile}
      hint={isFile ? undefined : 'Bad rates, AUC and KS come from their repayment events.'}
      options={[
        { value: false, label: 'This product’s stored applications' },
        { value: true, label: 'A file of past cases' },
      ]}
    />
  {/if}
  <div hidden={!isFile}>
    <FileField {upload} hint="It is stored encrypted, and deleted when the backtest ends." />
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
  <label class="choice"
    ><input type="checkbox" bind:checked={lowerIsSafer}>A lower score is safer</label
  >
</FormDialog>
