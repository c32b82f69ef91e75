<script lang="ts">
import Editor from '#lib/editor/Editor.svelte';
import GraphCanvas from '#lib/graph/GraphCanvas.svelte';
import { useKeys } from '#lib/shell/keys.svelte.ts';
import Card from '#lib/ui/Card.svelte';
import { hrefWith } from '#lib/ui/url-state.ts';
import { goto } from '$app/navigation';
import Checks from './Checks.svelte';
import { PLAIN_VIEW } from './simulator/looks.ts';
import type { Workbench } from './workbench.svelte.ts';

let { bench, isShown }: { bench: Workbench; isShown: boolean } = $props();
let editor: Editor;

async function edit(): Promise<void> {
  if (!isShown) await goto(hrefWith({ tab: 'text', backtest: null }), { reset: false });
  editor.focus();
}

useKeys([{ keys: 'e', does: 'Go to the editor', run: edit }]);
</script>

<div class="columns">
  <Card title="Policy text" flush>
    {#snippet aside()}
      <span class="muted small">
        {#if bench.isEditable}
          <kbd>Ctrl S</kbd> saves, <kbd>Ctrl ]</kbd> indents,
        {/if}
        <kbd>Ctrl F</kbd> finds, <kbd>Esc</kbd> leaves
      </span>
    {/snippet}
    <Editor
      bind:this={editor}
      label="Policy text"
      text={bench.text}
      faults={bench.problems}
      isReadOnly={!bench.isEditable}
      onchange={(text) => {
        bench.text = text;
      }}
    />
  </Card>
  <div class="stack">
    <Checks {bench} onpick={(fault) => editor.focus(fault)} />
    {#if isShown && bench.sound?.graph}
      <Card title="Graph" flush>
        {#snippet aside()}
          {#if bench.check?.faults.length}
            <span class="muted small">As it was before the fault</span>
          {/if}
        {/snippet}
        <GraphCanvas graph={bench.sound.graph} view={PLAIN_VIEW} label="The steps of this draft" />
      </Card>
    {/if}
  </div>
</div>

<style>
.columns {
  --columns: minmax(0, 1fr) 380px;
}

@container page (width >= 860px) {
  .columns > :global(:first-child) {
    position: sticky;
    top: 12px;
  }
}
</style>
