<script lang="ts">
import Badge from '#lib/ui/Badge.svelte';
import type { Parameter } from '../operations.ts';
import type { Workbench } from '../workbench.svelte.ts';
import { describe, fromText, isNumeric, takesLines, toText } from './settings.ts';

interface Props {
  bench: Workbench;
  parameter: Parameter;
  /** The key of an override, to set that in place of the general value. */
  override?: string;
  label: string;
  /** The same parameter in the live version. */
  live?: Parameter;
}

let { bench, parameter, override, label, live }: Props = $props();
const id = $props.id();

const valueIn = (it?: Parameter) =>
  override === undefined ? it?.value : it?.overrides.find(({ key }) => key === override)?.value;
const format = $derived(parameter.format);
const value = $derived(valueIn(parameter));
const liveValue = $derived(valueIn(live));
const stored = $derived(toText(value, format));
let text = $derived(stored);
let error = $state<string>();

const unit = $derived(
  format === 'PERCENT' ? '%' : format === 'MONEY' ? bench.draft.product?.currency : null,
);
const hint = $derived(
  [
    override === undefined && parameter.description,
    Array.isArray(value) && (takesLines(value) ? 'One on each line.' : 'Separated by commas.'),
  ]
    .filter(Boolean)
    .join(' '),
);
const control = $derived({
  id,
  disabled: !bench.isEditable,
  'aria-invalid': error ? true : undefined,
  'aria-describedby': `${id}-note ${id}-unit`,
  onchange: apply,
});

async function apply(event: { currentTarget: { value: string } }): Promise<void> {
  const next = fromText(event.currentTarget.value, value, format);
  error = next === null ? 'Enter a number, such as 12.5, with no commas.' : undefined;
  if (next === null) return;
  const refusal = await bench.setParameter({ name: parameter.name, override, value: next });
  error = refusal?.replace(parameter.name, () => label);
}
</script>

<li class={{ override: override !== undefined }}>
  <div>
    <label for={id}>{label}</label>
    <p id="{id}-note" class={['small', error ? 'error' : 'muted']} aria-live="polite">
      {error ?? hint}
    </p>
  </div>
  <div class="control">
    {#if format === 'BOOLEAN'}
      <select {...control} bind:value={text}>
        <option value="true">Yes</option>
        <option value="false">No</option>
      </select>
    {:else if takesLines(value)}
      <textarea {...control} rows="4" bind:value={text}></textarea>
    {:else}
      <input
        {...control}
        autocomplete="off"
        inputmode={isNumeric(format) ? 'decimal' : undefined}
        bind:value={text}
      >
    {/if}
    <span id="{id}-unit" class="muted small">{unit}</span>
  </div>
  <div class="live muted small">
    {#if live && liveValue !== undefined && toText(liveValue, live.format) !== stored}
      <Badge word="Changed" tone="accent" /> Live: {describe(liveValue, live.format)}
    {/if}
  </div>
</li>

<style>
li {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-items: center;
  gap: 4px 16px;
  padding: 8px 14px;
  overflow-wrap: anywhere;
}

li:not(:first-child, .override) {
  border-top: 1px solid var(--line);
}

li.override {
  padding-top: 0;
}

label {
  font-weight: 560;
}

.override label {
  color: var(--muted);
  font-weight: inherit;
}

.control {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 28px;
  align-items: center;
  gap: 6px;
}

.error {
  color: var(--bad);
}

.live:empty {
  display: none;
}

@container page (width >= 760px) {
  li {
    grid-template-columns: minmax(0, 420px) 260px minmax(160px, 1fr);
  }
}
</style>
