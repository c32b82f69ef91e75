<script lang="ts">
import { Query } from '#lib/api/query.svelte.ts';
import Callout from '#lib/ui/Callout.svelte';
import Errors from '#lib/ui/Errors.svelte';
import Field from '#lib/ui/Field.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import SelectField from '#lib/ui/SelectField.svelte';
import TextField from '#lib/ui/TextField.svelte';
import type { FileChoices } from './file-choices.svelte.ts';
import { type Columns, FileColumns } from './operations.ts';
import ReadingOptions from './ReadingOptions.svelte';
import { inFormWords } from './words.ts';

let { source, choices = $bindable() }: { source: string; choices: FileChoices } = $props();

const query = new Query(FileColumns, () => ({ source, file: choices.input }));

/** Missing and suggested columns are shown at their fields. */
const isAtAField = (message: string) => /^The required field|--column \w+="/.test(message);

function noteOf({ field, header, suggestion }: Columns['fields'][number]) {
  const guess = suggestion ? `Is it “${suggestion}”?` : '';
  if (header === null && field.required) return { error: `Choose its column. ${guess}` };
  return { hint: guess || (field.class === 'MONITORING' ? 'For the fair-lending screen.' : null) };
}
</script>

<Loaded {query}>
  {#snippet children({ backtestColumns: { columns, userErrors } })}
    <Errors errors={userErrors.map(({ message }) => ({ message: inFormWords(message) }))} />
    {#if columns}
      {@const headers = [...new Set(columns.headers)].filter(Boolean)}
      {@const notes = [...columns.problems, ...columns.warnings].filter((it) => !isAtAField(it))}
      <fieldset>
        <legend>The column of each field</legend>
        <div class="grid">
          {#each columns.fields as column (column.field.name)}
            {@const { name, label, required, type } = column.field}
            <div class="stack tight">
              <Field {label} optional={!required} {...noteOf(column)}>
                {#snippet children(control)}
                  <select
                    {...control}
                    value={choices.headers.get(name) ?? column.header ?? ''}
                    onchange={(event) => choices.setHeader(name, event.currentTarget.value)}
                  >
                    <!-- A header that is the field's own name is always read. -->
                    {#if column.header === null || choices.headers.has(name)}
                      <option value="">{required ? 'Choose…' : 'Not in the file'}</option>
                    {/if}
                    {#each headers as header (header)}
                      <option value={header}>{header}</option>
                    {/each}
                  </select>
                {/snippet}
              </Field>
              {#if type === 'FRACTION' && column.header}
                <select
                  aria-label="{label}: how shares are written"
                  value={choices.unitOf(name)}
                  onchange={(event) => choices.setUnit(column, event.currentTarget.value)}
                >
                  <option value="">Shares are written as…</option>
                  <option value="PERCENT">Percent: 45</option>
                  <option value="FRACTION">Fraction: 0.45</option>
                </select>
              {/if}
            </div>
          {/each}
        </div>
      </fieldset>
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
        {#if choices.badColumn}
          <label class="choice"
            ><input type="checkbox" bind:checked={choices.lowerIsSafer}>A lower score is
            safer</label
          >
        {/if}
      </fieldset>
      {#if notes.length > 0}
        <Callout tone="warn" role="status">
          {#each notes as note}
            <p>{inFormWords(note)}</p>
          {/each}
        </Callout>
      {/if}
    {/if}
    <ReadingOptions bind:choices />
  {/snippet}
</Loaded>

<style>
legend {
  margin-bottom: 8px;
}
</style>
