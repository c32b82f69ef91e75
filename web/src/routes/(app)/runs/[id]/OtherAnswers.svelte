<script lang="ts">
import type { ResumeAction } from '#lib/api/graphql.ts';
import { getSession } from '#lib/api/session.svelte.ts';
import { useKeys } from '#lib/shell/keys.svelte.ts';
import { Opened } from '#lib/ui/opened.svelte.ts';
import type { Answer, Answers, Pause } from './answers.svelte.ts';
import CorrectDialog from './CorrectDialog.svelte';
import CounterofferDialog from './offer/CounterofferDialog.svelte';
import type { Application, Run } from './operations.ts';
import ReassessDialog from './ReassessDialog.svelte';
import RequestDialog from './RequestDialog.svelte';
import SupplyDialog from './SupplyDialog.svelte';
import WithdrawDialog from './WithdrawDialog.svelte';

let { run, application, answers }: { run: Run; application: Application; answers: Answers } =
  $props();

const session = getSession();
const BUTTONS = (
  [
    { action: 'COUNTEROFFER', label: 'Counteroffer', keys: 'b', needs: 'REVIEW' },
    { action: 'REASSESS', label: 'Run the policy again', keys: 'y', needs: 'REVIEW' },
    { action: 'REQUEST_INFORMATION', label: 'Request information', keys: 'i', needs: 'REVIEW' },
    { action: 'CORRECT', label: 'Correct fields', keys: 'e', needs: 'REVIEW' },
    { action: 'SUPPLY_INFORMATION', label: 'Supply information', keys: 'u', needs: 'SUBMIT' },
    { action: 'WITHDRAW', label: 'Withdraw', keys: 'w', needs: 'SUBMIT' },
  ] as const
).filter(({ needs }) => session.may(needs));

/** A dialog answers the pause at which it opened, so it cannot land on a later one. */
const dialog = new Opened<{ action: ResumeAction; pause: Pause }>();
const buttons = $derived(BUTTONS.filter(({ action }) => answers.actions.includes(action)));
const definitions = $derived(
  run.policyVersion?.fields.filter((it) => it.class !== 'MONITORING' && it.class !== 'DISCARD') ??
    [],
);

function open(action: ResumeAction): void {
  const { pause } = answers;
  if (pause && answers.actions.includes(action)) dialog.open({ action, pause });
}

useKeys(BUTTONS.map(({ keys, label, action }) => ({ keys, does: label, run: () => open(action) })));
</script>

{#if buttons.length > 0}
  <div class="buttons">
    {#each buttons as { action, label } (action)}
      <button
        type="button"
        class={[
          'button',
          action === 'SUPPLY_INFORMATION' ? 'solid' : 'compact',
          { quiet: action === 'WITHDRAW' },
        ]}
        onclick={() => open(action)}
      >
        {label}…
      </button>
    {/each}
  </div>
{/if}
{#if dialog.current}
  {@const { action, pause } = dialog.current}
  {@const shared = {
    answer: (rest: Partial<Answer>) => answers.send({ ...rest, action, pauseId: pause.id }),
    onclose: dialog.close,
  }}
  {#if action === 'REQUEST_INFORMATION'}
    <RequestDialog {definitions} {...shared} />
  {:else if action === 'COUNTEROFFER'}
    <CounterofferDialog {run} currency={application.currency} {...shared} />
  {:else if action === 'REASSESS'}
    <ReassessDialog {...shared} />
  {:else if action === 'CORRECT'}
    <CorrectDialog {application} {definitions} {...shared} />
  {:else if action === 'SUPPLY_INFORMATION' && pause.request}
    <SupplyDialog
      request={pause.request}
      {definitions}
      currency={application.currency}
      {...shared}
    />
  {:else}
    <WithdrawDialog isContest={run.workflow === 'contest'} {...shared} />
  {/if}
{/if}

<style>
.buttons {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 6px 8px;
}

.button {
  flex: 1 0 auto;
}
</style>
