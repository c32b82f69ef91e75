<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import { getSession } from '#lib/api/session.svelte.ts';
import Errors from '#lib/ui/Errors.svelte';
import { saveFile } from '#lib/ui/save-file.ts';
import Prose from '../summary/Prose.svelte';
import { type Drafting, RevealDrafting } from './operations.ts';
import { KINDS } from './words.ts';

let { runId, drafting }: { runId: string; drafting: Drafting } = $props();

const session = getSession();
const action = new Action();
let text = $state<string | null>(null);

function reveal() {
  return action.run(async () => {
    const { draftingReveal } = await session.api.mutate(RevealDrafting, { id: runId });
    text = draftingReveal.text;
    return draftingReveal.userErrors;
  });
}

const download = () => saveFile(`${KINDS[drafting.kind]}.txt`, `${text}\n`);
</script>

{#if session.may('REVIEW')}
  <div class="row">
    <button type="button" class="button" onclick={text ? download : reveal}>
      {text ? 'Download' : 'Show the final text'}
    </button>
    <span class="muted small">It names the applicant, so the audit log records who looks.</span>
  </div>
  <Errors errors={action.errors} />
  {#if text}
    <Prose {text} headings={drafting.houseRules.sections} />
  {/if}
{/if}
