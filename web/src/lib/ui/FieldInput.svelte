<script lang="ts">
import type { FieldDefinition } from '../api/fragments.ts';
import { formatField } from '../format/fields.ts';
import { formatPlain, humanize } from '../format/words.ts';
import Field from './Field.svelte';

interface Props {
  field: FieldDefinition;
  value: string;
  /** Null where another field decides it. */
  currency: string | null;
  error?: string;
  onchange(value: string): void;
}

let { field, value, currency, error, onchange }: Props = $props();

const isNumeric = $derived(['MONEY', 'FRACTION', 'INTEGER', 'NUMBER'].includes(field.type));
const choices = $derived(
  field.type === 'BOOLEAN'
    ? [true, false].map((answer) => ({ value: String(answer), label: formatPlain(answer) }))
    : field.choices?.map((choice) => ({ value: choice, label: humanize(choice) })),
);

/** A fraction is read back as a percentage, because 18 for 18% is an easy slip. */
function describeForm(): string | null {
  if (field.type === 'MONEY') return currency && `In ${currency}.`;
  if (field.type === 'COUNTRY') return 'A two-letter code, such as US.';
  if (field.type !== 'FRACTION') return field.unit && `In ${field.unit}.`;
  const isNumber = /^\d*\.?\d+$/.test(value);
  return isNumber ? `Read as ${formatField(field, value, '')}.` : 'A decimal: 0.45 is 45%.';
}

const hint = $derived(
  [
    field.description,
    describeForm(),
    field.default !== null && `If left out: ${formatPlain(field.default)}.`,
  ]
    .filter(Boolean)
    .join(' '),
);
</script>

<Field label={field.label} optional={!field.required} {hint} {error}>
  {#snippet children(control)}
    {#if choices}
      <select
        {...control}
        name={field.name}
        required={field.required}
        bind:value={() => value, onchange}
      >
        <option value="">{field.required ? 'Choose…' : 'Not given'}</option>
        {#each choices as choice}
          <option value={choice.value}>{choice.label}</option>
        {/each}
      </select>
    {:else}
      <input
        {...control}
        name={field.name}
        type={field.type === 'DATE' ? 'date' : 'text'}
        inputmode={isNumeric ? 'decimal' : field.type === 'EMAIL' ? 'email' : undefined}
        required={field.required}
        autocomplete="off"
        bind:value={() => value, onchange}
      >
    {/if}
  {/snippet}
</Field>
