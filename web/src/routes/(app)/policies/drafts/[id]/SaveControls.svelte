<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import { getApi } from '#lib/api/api.ts';
import FormDialog from '#lib/ui/FormDialog.svelte';
import { Opened } from '#lib/ui/opened.svelte.ts';
import { DiscardDraft } from './operations.ts';
import type { Workbench } from './workbench.svelte.ts';

let { bench }: { bench: Workbench } = $props();

const api = getApi();
const action = new Action();
const dialog = new Opened<'discard'>();

async function discard() {
  const errors = bench.settle((await api.mutate(DiscardDraft, { id: bench.draft.id })).result);
  if (errors.length === 0) bench.revert();
  return errors;
}

function onkeydown(event: KeyboardEvent): void {
  if (event.key !== 's' || !(event.ctrlKey || event.metaKey) || !bench.isEditable) return;
  event.preventDefault();
  // A threshold enters the text when its field is left.
  if (event.target instanceof HTMLElement && event.target.matches('input, textarea')) {
    event.target.blur();
    event.target.focus();
  }
  void bench.save();
}
</script>

<svelte:window {onkeydown} />

{#if bench.isEditable}
  <span class="muted small" role="status">
    {bench.saving.isBusy ? 'Saving…' : bench.isDirty ? 'Unsaved changes' : 'Saved'}
  </span>
  <button
    type="button"
    class={['button', { solid: bench.isDirty }]}
    title="Ctrl S"
    onclick={() => bench.save()}
  >
    Save
  </button>
  <button type="button" class="button quiet" onclick={() => dialog.open('discard')}>
    Discard draft
  </button>
{:else if bench.draft.status === 'OPEN'}
  <span class="muted small">Read-only for your role</span>
{/if}

{#if dialog.current}
  <FormDialog
    title="Discard this draft?"
    verb="Discard the draft"
    isDestructive
    {action}
    send={discard}
    onclose={dialog.close}
  >
    <p>
      It can no longer be changed or published, and its shadow ends. The live version is not
      affected.
    </p>
  </FormDialog>
{/if}
