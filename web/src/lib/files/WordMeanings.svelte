<script lang="ts">
import { humanize } from '../format/words.ts';
import Field from '../ui/Field.svelte';
import type { FieldColumn } from './operations.ts';
import type { Reading } from './reading.svelte.ts';

let { column, reading }: { column: FieldColumn; reading: Reading } = $props();

/** An empty meaning stands for no value, so a word without one needs another mark. */
const UNSET = ' ';
const { name, type, choices } = $derived(column.field);
const meanings = $derived(new Map(reading.of(name).words?.map((it) => [it.word, it.meaning])));
const words = $derived([...new Set([...meanings.keys(), ...column.unknownWords])].sort());
const values = $derived(type === 'BOOLEAN' ? ['yes', 'no'] : choices);
</script>

{#if words.length > 0}
  <fieldset class="stack tight">
    <legend>Translated words</legend>
    {#each words as word (word)}
      <Field label="“{word}” means">
        {#snippet children(control)}
          {#if values}
            <select
              {...control}
              value={meanings.get(word) ?? UNSET}
              onchange={({ currentTarget: { value } }) =>
                reading.translate(name, word, value === UNSET ? null : value)}
            >
              <option value={UNSET}>Choose…</option>
              {#each new Set([...values, meanings.get(word) ?? '', '']) as value (value)}
                <option {value}>{humanize(value) || 'No value'}</option>
              {/each}
            </select>
          {:else}
            <input
              {...control}
              value={meanings.get(word)}
              onchange={({ currentTarget: { value } }) =>
                reading.translate(name, word, value || null)}
            >
          {/if}
        {/snippet}
      </Field>
    {/each}
  </fieldset>
{/if}
