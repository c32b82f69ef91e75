<script lang="ts" module>
export interface Filter {
  /** Its parameter in the URL. */
  name: string;
  label: string;
  type?: 'search' | 'date';
  /** What no choice means, if not all. */
  unset?: string;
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
const clear = () => setParams(Object.fromEntries(filters.map(({ name }) => [name, null])));

/** A year being typed passes through 0002 and 0020, which are not valid and so change nothing. */
function apply(name: string, control: HTMLInputElement | HTMLSelectElement): void {
  if (control.validity.valid) setParams({ [name]: control.value.trim() });
}

const DATE_RANGE = { min: '1970-01-01', max: '9999-12-31' };

useKeys([{ keys: '/', does: 'Go to the filters', run: focus }]);
</script>

<search bind:this={bar}>
  {#each filters as { name, label, type, options, unset = 'All' } (name)}
    {@const value = param(name) ?? ''}
    {@const onchange = (event: { currentTarget: HTMLInputElement | HTMLSelectElement }) =>
      apply(name, event.currentTarget)}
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
  {#if filters.some(({ name }) => param(name))}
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
