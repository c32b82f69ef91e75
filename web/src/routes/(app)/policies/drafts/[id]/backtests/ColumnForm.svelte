<script lang="ts">
import { Query } from '#lib/api/query.svelte.ts';
import ColumnMapping from '#lib/files/ColumnMapping.svelte';
import ReadingOptions from '#lib/files/ReadingOptions.svelte';
import Errors from '#lib/ui/Errors.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import SelectField from '#lib/ui/SelectField.svelte';
import TextField from '#lib/ui/TextField.svelte';
import type { FileChoices } from './file-choices.svelte.ts';
import { FileColumns } from './operations.ts';

let { source, choices = $bindable() }: { source: string; choices: FileChoices } = $props();

const query = new Query(FileColumns, () => ({ source, file: choices.input }));
</script>

<Loaded {query}>
  {#snippet children({ backtestColumns: { columns, userErrors } })}
    <Errors errors={userErrors} />
    {#if columns}
      {@const headers = [...new Set(columns.headers)].filter(Boolean)}
      <ColumnMapping {columns} bind:reading={choices.reading} />
      <fieldset>
        <legend>Repayment</legend>
        <div class="grid">
          <SelectField
            label="Column that says a loan went bad"
            bind:value={choices.badColumn}
            options={[
              { value: '', label: 'None' },
              ...headers.map((it) => ({ value: it, label: it })),
            ]}
          />
          {#if choices.badColumn}
            <TextField
              label="Words for bad"
              optional
              hint="Unless it holds yes or no. Separated by commas."
              bind:value={choices.badWords}
            />
            <TextField
              label="Words for repaid"
              optional
              hint="Other words count as unknown."
              bind:value={choices.goodWords}
            />
          {/if}
        </div>
      </fieldset>
    {/if}
    <ReadingOptions bind:reading={choices.reading} isOpen={!columns} />
  {/snippet}
</Loaded>

<style>
legend {
  margin-bottom: 8px;
}
</style>
