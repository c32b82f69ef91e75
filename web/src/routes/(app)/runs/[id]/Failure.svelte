<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import { getSession } from '#lib/api/session.svelte.ts';
import Callout from '#lib/ui/Callout.svelte';
import Errors from '#lib/ui/Errors.svelte';
import { labelOf } from './narrate.ts';
import { Retry, type Run } from './operations.ts';

let { run, ondone }: { run: Run; ondone(): void } = $props();

const session = getSession();
const retry = new Action();
const hasFailed = $derived(run.status === 'FAILED');

async function send(): Promise<void> {
  await retry.run(
    async () => (await session.api.mutate(Retry, { id: run.id })).runRetry.userErrors,
  );
  ondone();
}
</script>

{#if hasFailed || (run.failure && run.status !== 'CANCELLED')}
  <Callout tone={hasFailed ? 'bad' : 'warn'} role="alert">
    <div class="row">
      <div class="cause">
        <b>{hasFailed ? 'The run failed' : 'An attempt failed, and another will follow'}</b>
        {#if run.failure}
          {@const { node, attempts, message } = run.failure}
          <span class="muted"
            >{node ? `· ${labelOf(run.graph, node)} ` : ''}· attempt {attempts}</span
          >
          <p>{message}</p>
        {/if}
      </div>
      {#if hasFailed && session.may('ADMINISTER')}
        <button type="button" class="button" aria-disabled={retry.isBusy} onclick={send}>
          Retry
        </button>
      {:else if hasFailed}
        <span class="muted">An administrator can retry or cancel it.</span>
      {/if}
    </div>
  </Callout>
  <Errors errors={retry.errors} />
{/if}

<style>
.cause {
  flex: 1 1 240px;
}
</style>
