<script lang="ts" generics="Value">
import Field from './Field.svelte';

interface Props {
  label: string;
  value: Value;
  options: readonly { value: Value; label: string }[];
  hint?: string;
  error?: string;
}

let { value = $bindable(), options, ...field }: Props = $props();
</script>

<Field {...field}>
  {#snippet children(control)}
    <select {...control} bind:value>
      {#each options as option (option.value)}
        <option value={option.value}>{option.label}</option>
      {/each}
    </select>
  {/snippet}
</Field>
