<script lang="ts">
import { untrack } from 'svelte';
import { Action } from '#lib/api/action.svelte.ts';
import { Query } from '#lib/api/query.svelte.ts';
import { getSession } from '#lib/api/session.svelte.ts';
import Badge from '#lib/ui/Badge.svelte';
import Card from '#lib/ui/Card.svelte';
import Errors from '#lib/ui/Errors.svelte';
import Time from '#lib/ui/Time.svelte';
import { goto } from '$app/navigation';
import type { PanelProps } from '../panel.ts';
import { CaseDraftings, StartDrafting } from './operations.ts';
import { draftStanding, KINDS } from './words.ts';

let { application, changeCount }: Pick<PanelProps, 'application' | 'changeCount'> = $props();

const session = getSession();
const action = new Action();
const query = new Query(CaseDraftings, () => ({ id: application.id }));
const draftings = $derived(query.data?.application?.draftings ?? []);
const mayStart = $derived(session.may('REVIEW') && !application.erasedAt);
const errors = $derived(query.error ? [{ message: query.error }] : action.errors);

$effect(() => {
  if (changeCount > 0) untrack(() => query.refreshSoon());
});

function start(kind: 'memo' | 'letter') {
  return action.run(async () => {
    const variables = { id: application.id, input: { kind } };
    const { run, userErrors } = (await session.api.mutate(StartDrafting, variables)).runStart;
    if (run) await goto(`/runs/${run.id}`);
    return userErrors;
  });
}
</script>

{#if draftings.length > 0 || mayStart}
  <Card title="Drafts" flush={draftings.length + errors.length === 0}>
    {#snippet aside()}
      {#if mayStart}
        {#each ['memo', 'letter'] as const as kind}
          <button
            type="button"
            class="button compact"
            aria-disabled={action.isBusy}
            onclick={() => start(kind)}
          >
            Draft a {kind}
          </button>
        {/each}
      {/if}
    {/snippet}
    <Errors {errors} />
    {#if draftings.length > 0}
      <ol class="stack tight">
        {#each draftings as { kind, outcome, run } (run.id)}
          <li class="row">
            <span>
              <a href="/runs/{run.id}">{KINDS[kind]}</a>
              <span class="muted">· <Time at={run.createdAt} /></span>
            </span>
            <Badge {...draftStanding(outcome, run.status)} />
          </li>
        {/each}
      </ol>
    {/if}
  </Card>
{/if}

<style>
li {
  justify-content: space-between;
}
</style>
