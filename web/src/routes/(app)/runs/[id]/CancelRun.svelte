<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import { getApi } from '#lib/api/api.ts';
import Dialog from '#lib/ui/Dialog.svelte';
import Errors from '#lib/ui/Errors.svelte';
import Field from '#lib/ui/Field.svelte';
import { Cancel } from './operations.ts';

let { runId, ondone }: { runId: string; ondone(): void } = $props();

const api = getApi();
const cancel = new Action();
let isOpen = $state(false);
let comment = $state('');

async function send(): Promise<void> {
  const work = async () => (await api.mutate(Cancel, { id: runId, comment })).runCancel.userErrors;
  if (await cancel.run(work)) isOpen = false;
  ondone();
}
</script>

<button
  type="button"
  class="button"
  onclick={() => {
    isOpen = true;
  }}
>
  Cancel run…
</button>
{#if isOpen}
  <Dialog
    title="Cancel this run?"
    onclose={() => {
      isOpen = false;
    }}
  >
    <p>It ends for good, and the application gets no decision.</p>
    <Field label="Why" optional>
      {#snippet children(control)}
        <textarea {...control} rows="3" bind:value={comment}></textarea>
      {/snippet}
    </Field>
    <Errors errors={cancel.errors} />
    <button
      type="button"
      class="button solid"
      data-tone="bad"
      aria-disabled={cancel.isBusy}
      onclick={send}
    >
      End the run
    </button>
  </Dialog>
{/if}
