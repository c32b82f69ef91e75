<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import { getApi } from '#lib/api/api.ts';
import FormDialog from '#lib/ui/FormDialog.svelte';
import Changes from './Changes.svelte';
import Overtaken from './Overtaken.svelte';
import { ApproveDraft, type Draft, PublishDraft } from './operations.ts';
import type { Workbench } from './workbench.svelte.ts';

interface Props {
  bench: Workbench;
  step: 'approve' | 'publish';
  draft: Draft;
  name: string;
  onclose(): void;
}

let { bench, step, draft, name, onclose }: Props = $props();

const api = getApi();
const action = new Action();
let isConfirmed = $state(false);
const words = $derived(
  step === 'approve'
    ? {
        title: `Approve this draft of ${name}?`,
        verb: 'Approve this text',
        effect:
          'Your approval is recorded. It lapses if the text changes, or another version goes live.',
      }
    : {
        title: `Publish ${name}, version ${(draft.product?.policyVersion.number ?? 0) + 1}?`,
        verb: 'Publish now',
        effect:
          'It decides every new application from now on. Those under way stay on the version that they began with.',
      },
);

async function send() {
  const text = { id: draft.id, hash: draft.hash };
  const replaces = isConfirmed ? draft.overtakenBy : null;
  const answer =
    step === 'approve'
      ? api.mutate(ApproveDraft, text)
      : api.mutate(PublishDraft, { ...text, replaces });
  return bench.settle((await answer).result);
}
</script>

<FormDialog title={words.title} verb={words.verb} isWide {action} {send} {onclose}>
  <p>{words.effect}</p>
  <Overtaken {draft} />
  {#if step === 'publish' && draft.overtakenBy !== null}
    <label class="choice"
      ><input type="checkbox" bind:checked={isConfirmed}>It replaces version
      {draft.overtakenBy}</label
    >
  {/if}
  <Changes {draft} text={draft.source} />
</FormDialog>
