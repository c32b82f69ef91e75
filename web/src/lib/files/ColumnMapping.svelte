<script lang="ts">
import { counted } from '../format/words.ts';
import Callout from '../ui/Callout.svelte';
import SelectField from '../ui/SelectField.svelte';
import FieldColumn from './FieldColumn.svelte';
import type { Columns } from './operations.ts';
import type { Reading } from './reading.svelte.ts';

interface Props {
  columns: Columns;
  /** The cells of the file's first rows. */
  firstRows?: string[][];
  reading: Reading;
}

let { columns, firstRows = [], reading = $bindable() }: Props = $props();

const { headers, fields, problems, sheets } = $derived(columns);
/** Nothing would show that a guess at an optional field was wrong, so each is taken by itself. */
const suggested = $derived(fields.filter(({ field, suggestion }) => field.required && suggestion));
const notes = $derived([
  ...problems
    .filter((it) => !fields.some(({ field }) => field.name === it.field))
    .map(({ message }) => message),
  ...columns.warnings,
]);

function examplesOf(header: string | null): string {
  const cells = firstRows.map((row) => row[headers.indexOf(header ?? '')]);
  return cells.filter(Boolean).join(' · ');
}
</script>

{#if sheets.length > 1}
  <div class="grid">
    <SelectField
      label="Sheet"
      bind:value={
        () => reading.sheet ?? columns.sheet,
        (sheet) => {
  reading.sheet = sheet;
}
      }
      options={sheets.map((it) => ({ value: it, label: it }))}
    />
  </div>
{/if}
{#if suggested.length > 0}
  <div class="row">
    <button
      type="button"
      class="button"
      onclick={() => {
        for (const column of suggested) reading.accept(column);
      }}
    >
      Use {counted(suggested.length, 'suggested column')}
    </button>
    <span class="muted">A suggestion is a guess from the header and the first rows.</span>
  </div>
{/if}
{#if fields.length > 0}
  <fieldset>
    <legend>The column of each field. The headers are on line {columns.headerLine}.</legend>
    <div class="grid">
      {#each fields as column (column.field.name)}
        <FieldColumn
          {column}
          {headers}
          {reading}
          examples={examplesOf(column.header)}
          problem={problems.find(({ field }) => field === column.field.name)?.message}
        />
      {/each}
    </div>
  </fieldset>
{/if}
{#if notes.length > 0}
  <Callout tone="warn" role="status">
    {#each notes as note}
      <p>{note}</p>
    {/each}
  </Callout>
{/if}

<style>
legend {
  margin-bottom: 8px;
}
</style>
