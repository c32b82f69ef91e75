<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import { getApi } from '#lib/api/api.ts';
import FormDialog from '#lib/ui/FormDialog.svelte';
import Changes from './Changes.svelte';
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
  const answer =
    step === 'approve' ? api.mutate(ApproveDraft, text) : api.mutate(PublishDraft, text);
  return bench.settle((await answer).result);
}
</script>

<FormDialog title={words.title} verb={words.verb} isWide {action} {send} {onclose}>
  <p>{words.effect}</p>
  <Changes {draft} text={draft.source} />
</FormDialog>
