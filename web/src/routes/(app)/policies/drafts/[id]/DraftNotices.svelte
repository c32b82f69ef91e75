<script lang="ts">
import TextDiff from '#lib/editor/TextDiff.svelte';
import Callout from '#lib/ui/Callout.svelte';
import Card from '#lib/ui/Card.svelte';
import Dialog from '#lib/ui/Dialog.svelte';
import Errors from '#lib/ui/Errors.svelte';
import { Opened } from '#lib/ui/opened.svelte.ts';
import Overtaken from './Overtaken.svelte';
import type { Workbench } from './workbench.svelte.ts';

let { bench }: { bench: Workbench } = $props();

const draft = $derived(bench.draft);
const dialog = new Opened<'compare'>();

function resolve(how: () => unknown): void {
  dialog.close();
  how();
}
</script>

{#if draft.status !== 'OPEN'}
  <Callout tone={draft.publishedAs ? 'good' : 'neutral'} role="status">
    {#if draft.publishedAs}
      This draft was published as
      <a href="/policies/{draft.productKey}?version={draft.publishedAs.number}"
        >version {draft.publishedAs.number}</a
      >.
    {:else}
      This draft was discarded.
    {/if}
    {#if bench.isDirty}
      <b>Your unsaved changes are not part of it.</b> They are still in the text, to copy into a new
      draft.
    {/if}
  </Callout>
{:else if bench.isInConflict}
  <Callout tone="warn" role="alert">
    <div class="row">
      <p><b>Someone else has saved this draft.</b> Your text is kept here, and is not saved.</p>
      <button type="button" class="button compact" onclick={() => dialog.open('compare')}>
        Compare and choose
      </button>
    </div>
  </Callout>
{:else}
  {#if bench.wasReplaced}
    <Callout tone="accent" role="status"
      >Someone else has changed this draft since you opened it. This is the new text.</Callout
    >
  {/if}
  <Overtaken {draft} />
  <Errors errors={bench.saving.errors} />
{/if}

{#if dialog.current}
  <Dialog title="Two texts of this draft" isWide onclose={dialog.close}>
    <Card title="What saving yours would change" flush
      ><TextDiff before={draft.source} after={bench.text} /></Card
    >
    <div class="row">
      <button
        type="button"
        class="button solid"
        onclick={() => resolve(() => bench.saveOverTheirs())}
      >
        Save mine over theirs
      </button>
      <button type="button" class="button" onclick={() => resolve(() => bench.revert())}>
        Drop mine for theirs
      </button>
    </div>
  </Dialog>
{/if}
