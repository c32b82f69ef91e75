<script lang="ts">
import { untrack } from 'svelte';
import { Query } from '#lib/api/query.svelte.ts';
import Badge from '#lib/ui/Badge.svelte';
import Card from '#lib/ui/Card.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import type { PanelProps } from '../panel.ts';
import DraftAnswers from './DraftAnswers.svelte';
import FinalText from './FinalText.svelte';
import { RunDrafting } from './operations.ts';
import Versions from './Versions.svelte';
import { draftStanding, KINDS } from './words.ts';

let { run, transitions, ondone }: Pick<PanelProps, 'run' | 'transitions' | 'ondone'> = $props();

// The pause comes with the versions, so an answer is always to the text that is shown.
const query = new Query(RunDrafting, () => ({ id: run.id }));
const changes = $derived(`${transitions.length} ${run.application?.erasedAt}`);
/** The version that the reader went back to. A new one takes its place. */
let picked = $state<{ number: number; of: number }>();

$effect(() => {
  if (changes) untrack(() => query.refresh());
});

function answered(): void {
  query.refresh();
  ondone();
}
</script>

<Loaded {query}>
  {#snippet children({ run: live })}
    {#if live?.drafting}
      {@const { drafting, pause, status, application } = live}
      {@const { kind, versions, outcome, answeredBy } = drafting}
      {@const shown = versions.at(picked?.of === versions.length ? picked.number - 1 : -1)}
      <Card title={KINDS[kind]}>
        {#snippet aside()}
          <a href="/runs/{application?.run.id}">Open the case</a>
          <Badge {...draftStanding(outcome, status)} />
        {/snippet}
        <p role="status">
          {#if outcome}
            {answeredBy?.name}
            {outcome === 'APPROVED'
              ? `approved version ${versions.length}.`
              : 'rejected this draft.'}
          {:else if status === 'WAITING'}
            Version {versions.length} waits for a reviewer. Names are filled in once it is approved.
          {:else if status === 'QUEUED' || status === 'RUNNING'}
            Working on the draft…
          {:else}
            The run stopped before the draft was approved.
          {/if}
        </p>
        {#if !application?.erasedAt}
          {#if outcome === 'APPROVED'}
            <FinalText runId={run.id} {drafting} />
          {:else if shown}
            <DraftAnswers runId={run.id} {pause} {drafting} {shown} ondone={answered} />
          {/if}
        {/if}
      </Card>
      {#if shown}
        <Versions
          {drafting}
          {shown}
          onpick={(number) => (picked = { number, of: versions.length })}
        />
      {/if}
    {/if}
  {/snippet}
</Loaded>
