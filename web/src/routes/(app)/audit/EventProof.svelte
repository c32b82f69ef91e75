<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import { getApi } from '#lib/api/api.ts';
import { type InclusionProof, leadsToRoot } from '#lib/evidence/inclusion.ts';
import { counted } from '#lib/format/words.ts';
import Callout from '#lib/ui/Callout.svelte';
import Errors from '#lib/ui/Errors.svelte';
import Icon from '#lib/ui/Icon.svelte';
import { saveJson } from '#lib/ui/save-file.ts';
import { type Checkpoint, LogState, ProofOf } from './operations.ts';

let { index }: { index: number } = $props();

const api = getApi();
const action = new Action();
let result = $state.raw<{ proof: InclusionProof; checkpoint: Checkpoint; holds: boolean | null }>();

async function prove() {
  result = undefined;
  const { checkpoint, fault } = (await api.query(LogState, {})).auditLogStatus;
  if (!checkpoint) return [{ message: `There is no checkpoint to prove it by. ${fault ?? ''}` }];
  const after = index > 0 ? index - 1 : null;
  const { hashes, auditLeaves } = await api.query(ProofOf, { index, after, size: checkpoint.size });
  const proof = { index, leaf: auditLeaves[0]?.body ?? '', hashes };
  result = {
    proof,
    checkpoint,
    holds: isSecureContext ? await leadsToRoot(proof, checkpoint) : null,
  };
  return [];
}
</script>

<div class="stack tight">
  <h3>Inclusion proof</h3>
  <div class="row">
    <button
      type="button"
      class="button compact"
      aria-disabled={action.isBusy}
      onclick={() => action.run(prove)}
    >
      Prove that it is in the log
    </button>
    {#if result}
      {@const file = { ...result.proof, checkpoint: result.checkpoint.note }}
      <button
        type="button"
        class="button compact"
        onclick={() => saveJson(`event-${index}.proof.json`, file)}
      >
        <Icon name="download" size={13} />Download the proof
      </button>
    {/if}
  </div>
  <Errors errors={action.errors} />
  {#if result}
    {@const { proof, checkpoint, holds } = result}
    {@const head = `the checkpoint of ${counted(checkpoint.size, 'event')}`}
    {#if holds}
      <Callout tone="good" role="status">
        <b>Included.</b> This browser hashed the event up to the root of {head}. To check the
        signature too, use <code>lendgraph audit verify</code> with a saved key.
      </Callout>
    {:else if holds === null}
      <Callout tone="neutral" role="status">
        This is the server's proof for {head}. A browser can check it only over HTTPS.
      </Callout>
    {:else}
      <Callout tone="bad" role="alert">
        <b>The proof fails.</b> This event does not lead to {head}. Run
        <code>lendgraph audit verify</code>, and keep its report.
      </Callout>
    {/if}
    <details>
      <summary>{counted(proof.hashes.length, 'hash', 'hashes')}, from the event upwards</summary>
      <pre class="verbatim">{[...proof.hashes, '', `Root ${checkpoint.rootHash}`].join('\n')}</pre>
    </details>
  {/if}
</div>
