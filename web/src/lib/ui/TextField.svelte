<script lang="ts">
import type { FullAutoFill } from 'svelte/elements';
import Field from './Field.svelte';

interface Props {
  label: string;
  value: string;
  type?: 'text' | 'email' | 'password' | 'lines';
  autocomplete?: FullAutoFill;
  optional?: boolean;
  hint?: string;
  error?: string;
}

let { value = $bindable(), type = 'text', autocomplete = 'off', ...field }: Props = $props();
</script>

<Field {...field}>
  {#snippet children(control)}
    {#if type === 'lines'}
      <textarea {...control} rows="2" bind:value></textarea>
    {:else}
      <input {...control} {type} {autocomplete} bind:value>
    {/if}
  {/snippet}
</Field>
