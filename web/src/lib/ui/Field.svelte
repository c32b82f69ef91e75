<script lang="ts">
import type { Snippet } from 'svelte';

interface Control {
  id: string;
  'aria-invalid': true | undefined;
  'aria-describedby': string | undefined;
}

interface Props {
  label: string;
  optional?: boolean;
  hint?: string | null;
  error?: string;
  /** The control, which spreads its argument to be tied to the label, the hint and the error. */
  children: Snippet<[Control]>;
}

let { label, optional = false, hint, error, children }: Props = $props();
const id = $props.id();
</script>

<div class="field">
  <div class="caption">
    <label for={id}>{label}</label>
    {#if optional}
      <span class="muted">Optional</span>
    {/if}
  </div>
  {@render children({
    id,
    'aria-invalid': error ? true : undefined,
    'aria-describedby': error || hint ? `${id}-note` : undefined,
  })}
  {#if error || hint}
    <p id="{id}-note" class={error ? 'error' : 'muted'}>{error || hint}</p>
  {/if}
</div>

<style>
.field {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 4px;
}

.caption {
  display: flex;
  justify-content: space-between;
  gap: 8px;
}

.caption,
p {
  font-size: var(--small);
}

label {
  font-weight: 560;
}

.error {
  color: var(--bad);
}
</style>
