<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import { getApi } from '#lib/api/api.ts';
import { counted, humanize } from '#lib/format/words.ts';
import { useKeys } from '#lib/shell/keys.svelte.ts';
import Badge from '#lib/ui/Badge.svelte';
import DataTree from '#lib/ui/DataTree.svelte';
import Errors from '#lib/ui/Errors.svelte';
import Time from '#lib/ui/Time.svelte';
import { Reassess, type Replays } from './record-operations.ts';

let { applicationId }: { applicationId: string } = $props();

const api = getApi();
const action = new Action();
let replays = $state.raw<Replays | null>(null);
let button: HTMLElement;

function evaluate(): void {
  button.focus();
  void action.run(async () => {
    replays = null;
    replays = (await api.query(Reassess, { id: applicationId })).application?.replay ?? [];
  });
}

/** `stages.1.rules.0.outcome` as "Stages 2 › Rules 1 › Outcome". */
function placeOf(path: string): string {
  const steps = path.replace(/\.(\d+)/g, (_, at) => ` ${Number(at) + 1}`).split('.');
  return steps.map(humanize).join(' › ');
}

useKeys([{ keys: 'v', does: 'Evaluate the assessments again', run: evaluate }]);
</script>

<div class="stack tight">
  <h3>Does the policy give the same result?</h3>
  <p class="muted small">From the logged inputs and policy version. It changes nothing.</p>
  <div class="row">
    <button
      type="button"
      class="button compact"
      aria-disabled={action.isBusy}
      onclick={evaluate}
      bind:this={button}
    >
      Evaluate again
    </button>
  </div>
  <Errors errors={action.errors} />
  <div class="stack tight" aria-live="polite">
    {#each replays ?? [] as replay, at}
      <div>
        <p class="row verdict">
          <span
            >Assessment {at + 1} <span class="muted">· <Time at={replay.assessedAt} /></span></span
          >
          <Badge
            word={replay.matches ? 'Matches' : 'Differs'}
            tone={replay.matches ? 'good' : 'bad'}
          />
        </p>
        <p class="muted small">
          {counted(replay.ruleCount, 'rule')} compared · Policy version
          {replay.policyVersion.number}
        </p>
        {#each replay.differences as { path, logged, replayed } (path)}
          <div class="difference small">
            <b>{placeOf(path)}</b>
            <DataTree value={{ logged, now: replayed }} />
          </div>
        {/each}
      </div>
    {/each}
    {#if replays?.length === 0}
      <p>The policy has not assessed this application yet.</p>
    {/if}
  </div>
</div>

<style>
.verdict {
  justify-content: space-between;
}

.difference {
  margin-top: 6px;
  padding-left: 10px;
  border-left: 2px solid var(--bad);
}
</style>
