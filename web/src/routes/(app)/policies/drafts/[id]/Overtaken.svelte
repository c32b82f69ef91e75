<script lang="ts">
import TextDiff from '#lib/editor/TextDiff.svelte';
import Callout from '#lib/ui/Callout.svelte';
import type { Draft } from './operations.ts';

let { draft }: { draft: Draft } = $props();
</script>

{#if draft.overtakenBy !== null}
  <Callout tone="warn" role="status">
    <p>
      <b>Version {draft.overtakenBy} is live, and this draft did not begin from it.</b>
      Publishing undoes any of its changes that the draft lacks.
    </p>
    {#if draft.basedOn}
      <details>
        <summary>What has changed since version {draft.basedOn.number}</summary>
        <TextDiff
          before={draft.basedOn.source ?? ''}
          after={draft.product?.policyVersion.source ?? ''}
        />
      </details>
    {/if}
  </Callout>
{/if}
