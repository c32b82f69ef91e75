<script lang="ts">
import type { Snippet } from 'svelte';
import { Action, type UserError } from '../api/action.svelte.ts';
import Field from '../ui/Field.svelte';
import FormDialog from '../ui/FormDialog.svelte';
import { type Control, controlsOf, typedValue } from './schema-form.ts';

interface Props {
  title: string;
  verb: string;
  /** A JSON Schema. */
  schema: unknown;
  /** The name of the mutation's input that takes the value. */
  root: string;
  send(value: unknown): Promise<UserError[]>;
  onclose(): void;
  children?: Snippet;
}

let { schema, root, send, children: above, ...dialog }: Props = $props();

const action = new Action();
const controls = $derived(controlsOf(schema, root));
const texts = $state<Record<string, string>>({});

async function submit(): Promise<UserError[]> {
  const { value, errors } = typedValue(controls, texts);
  return errors.length > 0 ? errors : send(value);
}

function errorAt({ path, label }: Control): string | undefined {
  const message = action.errors.find(({ field }) => field?.join('.') === path)?.message;
  return message?.startsWith(path) ? label + message.slice(path.length) : message;
}
</script>

<FormDialog {...dialog} {action} paths={controls.map(({ path }) => path)} send={submit}>
  {@render above?.()}
  {#each controls as it (it.path)}
    <Field label={it.label} optional={it.optional} hint={it.hint} error={errorAt(it)}>
      {#snippet children(control)}
        {#if it.kind === 'choice'}
          <select {...control} bind:value={texts[it.path]}>
            <option value=""></option>
            {#each it.choices as { label }, at}
              <option value={String(at)}>{label}</option>
            {/each}
          </select>
        {:else if it.kind === 'number'}
          <input {...control} inputmode="decimal" autocomplete="off" bind:value={texts[it.path]}>
        {:else}
          <textarea {...control} rows="2" bind:value={texts[it.path]}></textarea>
        {/if}
      {/snippet}
    </Field>
  {/each}
</FormDialog>
