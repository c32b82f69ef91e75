<script lang="ts">
import Field from '../ui/Field.svelte';
import type { FieldColumn } from './operations.ts';
import type { Reading } from './reading.svelte.ts';
import { unitChoices, unitKey } from './units.ts';
import WordMeanings from './WordMeanings.svelte';

interface Props {
  column: FieldColumn;
  headers: string[];
  /** The first cells under a header. */
  examples?: string;
  problem?: string;
  reading: Reading;
}

let { column, headers, examples, problem, reading }: Props = $props();

/** A header is trimmed, so none can be these. */
const [NONE, CONSTANT] = ['', ' constant'];
const { name: field, label, required } = $derived(column.field);
const mapping = $derived(reading.of(field));
let isTyping = $state(false);
const isConstant = $derived(isTyping || !!mapping.constant);
const header = $derived(
  typeof mapping.constant === 'string' ? null : (mapping.header ?? column.header),
);
const units = $derived(unitChoices(column.units));
const hint = $derived(
  (header && examples) ||
    (column.field.class === 'MONITORING' ? 'For fair-lending reports alone.' : null),
);
const error = $derived(
  problem && required && !header && !isConstant ? 'Choose its column.' : problem,
);

function choose(source: string): void {
  isTyping = source === CONSTANT;
  if (source !== NONE && !isTyping) reading.set({ field, header: source });
  // An empty constant keeps out a column that has the field's own name.
  else reading.set({ field, constant: isTyping || (column.header && !mapping.header) ? '' : null });
}
</script>

<div class="stack tight">
  <Field {label} optional={!required} {hint} {error}>
    {#snippet children(control)}
      <select
        {...control}
        value={isConstant ? CONSTANT : (header ?? NONE)}
        onchange={(event) => choose(event.currentTarget.value)}
      >
        <option value={NONE}>{required ? 'Choose…' : 'Not in the file'}</option>
        {#each new Set([...headers, header].filter(Boolean)) as it (it)}
          <option value={it}>{it}</option>
        {/each}
        <option value={CONSTANT}>Same for every row…</option>
      </select>
    {/snippet}
  </Field>
  {#if isConstant}
    <input
      aria-label="{label}: same for every row"
      placeholder={column.field.choices?.join(', ')}
      value={mapping.constant}
      onchange={(event) => reading.set({ field, constant: event.currentTarget.value })}
    >
  {:else if header}
    {#if units.length > 0}
      <select
        aria-label="{label}: unit"
        value={unitKey(mapping.units ?? [])}
        onchange={({ currentTarget: { value } }) =>
          reading.change(field, { units: units.find(({ key }) => key === value)?.units })}
      >
        <option value="">Unit: not set</option>
        {#each units as { key, label } (key)}
          <option value={key}>{label}</option>
        {/each}
      </select>
    {/if}
    <WordMeanings {column} {reading} />
  {:else if column.suggestion}
    <button type="button" class="button compact" onclick={() => reading.accept(column)}>
      <span>Use “{column.suggestion.header}”</span>
    </button>
  {/if}
</div>

<style>
span {
  overflow: hidden;
  text-overflow: ellipsis;
}
</style>
