<script lang="ts">
import { untrack } from 'svelte';
import type { Tone } from '#lib/format/status.ts';
import { counted } from '#lib/format/words.ts';
import { useKeys } from '#lib/shell/keys.svelte.ts';
import { Opened } from '#lib/ui/opened.svelte.ts';
import { failingExamples, obstacleToApproval, obstacleToPublishing } from './obstacles.ts';
import type { Draft } from './operations.ts';
import ReleaseDialog from './ReleaseDialog.svelte';
import Step from './Step.svelte';
import type { Workbench } from './workbench.svelte.ts';

let { bench, name }: { bench: Workbench; name: string } = $props();

const draft = $derived(bench.draft);
const toApproval = $derived(obstacleToApproval(bench));
const toPublishing = $derived(obstacleToPublishing(bench));
/** It holds the draft as it was shown, so that nobody approves a text that they have not seen. */
const dialog = new Opened<{ step: 'approve' | 'publish'; draft: Draft }>();

function describeChecks(): { note: string; tone: Tone } {
  const { check, checking } = bench;
  if (!check)
    return { note: checking.error ?? 'Checking…', tone: checking.error ? 'warn' : 'neutral' };
  if (check.faults.length > 0)
    return { note: `The text has ${counted(check.faults.length, 'fault')}.`, tone: 'bad' };
  const total = counted(check.examples.length, 'example');
  const failing = failingExamples(check);
  if (failing > 0) return { note: `${failing} of ${total} failing.`, tone: 'bad' };
  return {
    note:
      check.examples.length > 0
        ? `No faults, and ${total} passing.`
        : 'No faults. It has no examples.',
    tone: 'good',
  };
}

function describeApproval(): { note: string; tone: Tone } {
  if (draft.approvedBy) {
    const lapses = bench.isDirty ? ' Saving a change ends the approval.' : '';
    return {
      note: `Approved by ${draft.approvedBy.name}.${lapses}`,
      tone: lapses ? 'warn' : 'good',
    };
  }
  if (!draft.needsApproval) return { note: 'Turned off on this server.', tone: 'neutral' };
  return {
    note: toApproval ?? 'You wrote none of it, so you can approve.',
    tone: toApproval ? 'neutral' : 'accent',
  };
}

function approve(): void {
  if (draft.needsApproval && !toApproval) dialog.open({ step: 'approve', draft });
}

function publish(): void {
  if (!toPublishing) dialog.open({ step: 'publish', draft });
}

if (untrack(() => bench.mayEdit)) {
  useKeys([
    { keys: 'a', does: 'Approve the draft', run: approve },
    { keys: 'p', does: 'Publish the draft', run: publish },
  ]);
}
</script>

<ol aria-label="Steps to go live">
  <Step title="Checks" {...describeChecks()} />
  <Step title="Second approval" {...describeApproval()}>
    {#snippet children(noteId)}
      {#if bench.mayEdit && draft.needsApproval}
        <button
          type="button"
          class={['button', { solid: !toApproval }]}
          aria-disabled={!!toApproval}
          aria-describedby={noteId}
          onclick={approve}
        >
          Approve
        </button>
      {/if}
    {/snippet}
  </Step>
  <Step
    title="Going live"
    note={toPublishing ??
      `Ready to become version ${(draft.product?.policyVersion.number ?? 0) + 1}.`}
    tone={toPublishing ? 'neutral' : 'accent'}
  >
    {#snippet children(noteId)}
      {#if bench.mayEdit}
        <button
          type="button"
          class={['button', { solid: !toPublishing }]}
          aria-disabled={!!toPublishing}
          aria-describedby={noteId}
          onclick={publish}
        >
          Publish
        </button>
      {/if}
    {/snippet}
  </Step>
</ol>

{#if dialog.current}
  <ReleaseDialog {bench} {name} {...dialog.current} onclose={dialog.close} />
{/if}

<style>
ol {
  display: grid;
  gap: 1px;
  overflow: clip;
  border: 1px solid var(--line);
  border-radius: 8px;
  background: var(--line);
}

@container page (width >= 820px) {
  ol {
    grid-template-columns: 3fr 6fr 4.5fr;
    min-height: 72px;
  }
}
</style>
