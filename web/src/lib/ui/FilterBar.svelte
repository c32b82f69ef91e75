<script lang="ts" module>
export interface Filter {
  /** Its parameter in the URL. */
  name: string;
  label: string;
  type?: 'search' | 'date';
  /** What no choice means, if not all. */
  unset?: string;
  /** Holds its value in place of the URL, for text that must stay out of the history. */
  held?: { value: string };
  options?: { value: string; label: string }[];
}
</script>

<script lang="ts">
import { useKeys } from '../shell/keys.svelte.ts';
import Field from './Field.svelte';
import { param, setParams } from './url-state.ts';

let { filters }: { filters: Filter[] } = $props();
let bar: HTMLElement;

const focus = () => bar.querySelector<HTMLElement>('input, select')?.focus();
const chosen = ({ name, held }: Filter) => held?.value ?? param(name) ?? '';

function clear(): void {
  for (const { held } of filters) if (held) held.value = '';
  setParams(Object.fromEntries(filters.map(({ name }) => [name, null])));
}

/** A year being typed passes through 0002 and 0020, which are not valid and so change nothing. */
function apply({ name, held }: Filter, control: HTMLInputElement | HTMLSelectElement): void {
  if (!control.validity.valid) return;
  if (held) held.value = control.value.trim();
  setParams(held ? {} : { [name]: control.value.trim() });
}

const DATE_RANGE = { min: '1970-01-01', max: '9999-12-31' };

useKeys([{ keys: '/', does: 'Go to the filters', run: focus }]);
</script>

<search bind:this={bar}>
  {#each filters as filter (filter.name)}
    {@const { label, type, options, unset = 'All' } = filter}
    {@const value = chosen(filter)}
    {@const onchange = (event: { currentTarget: HTMLInputElement | HTMLSelectElement }) =>
      apply(filter, event.currentTarget)}
    <Field {label}>
      {#snippet children(control)}
        {#if options}
          <select {...control} {value} {onchange}>
            <option value="">{unset}</option>
            {#each options as option (option.value)}
              <option value={option.value}>{option.label}</option>
            {/each}
          </select>
        {:else}
          <input
            {...control}
            {...type === 'date' ? DATE_RANGE : {}}
            {type}
            {value}
            {onchange}
            autocomplete="off"
          >
        {/if}
      {/snippet}
    </Field>
  {/each}
  {#if filters.some(chosen)}
    <button
      type="button"
      class="button quiet"
      onclick={() => {
        focus();
        clear();
      }}
    >
      Clear filters
    </button>
  {/if}
</search>

<style>
search {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(145px, 1fr));
  align-items: end;
  gap: 10px;
}

button {
  justify-self: start;
}
</style>
