<script lang="ts">
import { untrack } from 'svelte';
import { getSession } from '#lib/api/session.svelte.ts';
import { spellOutReasons } from '#lib/format/words.ts';
import { useKeys } from '#lib/shell/keys.svelte.ts';
import Callout from '#lib/ui/Callout.svelte';
import Errors from '#lib/ui/Errors.svelte';
import Field from '#lib/ui/Field.svelte';
import type { Answers } from './answers.svelte.ts';
import { isAnswer, narrate } from './narrate.ts';
import type { Run, Transition } from './operations.ts';
import ReasonChoices from './ReasonChoices.svelte';
import { givenReasons } from './reasons.ts';

let { run, transitions, answers }: { run: Run; transitions: Transition[]; answers: Answers } =
  $props();

const session = getSession();
const answer = $derived(answers.decision);
const knownOnArrival = untrack(() => transitions.length);

let comment = $state('');
let reasonCodes = $state<string[]>([]);
let isTyping = $state(false);
let isChoosingReasons = $state(false);
let commentBox = $state<HTMLElement>();
let approveButton = $state<HTMLElement>();
let declineButton = $state<HTMLElement>();

const pause = $derived(answers.pause);
const actions = $derived(answers.actions.filter((it) => it === 'APPROVE' || it === 'DECLINE'));
const assessment = $derived(run.application?.assessment);
const needsComment = $derived(!!run.policyVersion?.commentRequired);
const overrides = $derived(actions.includes('APPROVE') && assessment?.recommendation === 'DECLINE');
const reasons = $derived(run.policyVersion?.reasons ?? []);
const lastAnswer = $derived(transitions.slice(knownOnArrival).findLast(isAnswer));
const rival = $derived(
  session.may('REVIEW') && lastAnswer?.actor && lastAnswer.actor.id !== session.viewer?.id
    ? lastAnswer
    : null,
);
/** Once the log says what became of the case, a conflict or a lost request is old news. */
const errors = $derived(
  lastAnswer && !run.pause
    ? []
    : answer.errorsBesides(['comment']).filter(({ code }) => !(rival && code === 'CONFLICT')),
);

async function send(action: 'APPROVE' | 'DECLINE', click: MouseEvent): Promise<void> {
  // The second half of a double click could land on the next pause's buttons.
  if (!pause || click.detail > 1) return;
  const codes = action === 'DECLINE' ? [...reasonCodes] : [];
  if (action === 'DECLINE' && codes.length + givenReasons(run).length === 0) {
    isChoosingReasons = true;
    answer.errors = [{ message: 'The policy gives no reason to decline. Choose at least one.' }];
    return;
  }
  const input = { pauseId: pause.id, action, comment, reasonCodes: codes };
  if (await answer.run(() => answers.send(input))) {
    comment = '';
    reasonCodes = [];
  } else if (answer.errorAt('comment', '')) {
    commentBox?.focus();
  }
}

// A key only moves to a button, so that no single stray key decides a loan.
if (session.may('REVIEW')) {
  useKeys([
    { keys: 'c', does: 'Write a comment', run: () => commentBox?.focus() },
    { keys: 'a', does: 'Approve, then Enter', run: () => approveButton?.focus() },
    { keys: 'd', does: 'Decline, then Enter', run: () => declineButton?.focus() },
  ]);
}
</script>

{#if rival}
  <Callout tone="accent" role="alert">
    <b>{narrate(run.graph, rival).text}</b> while you had this case open.
    {#if comment}
      Your comment was not sent, and is kept below.
    {/if}
  </Callout>
{/if}
{#if actions.length > 0 || comment || isTyping}
  <Field
    label="Comment"
    optional={!needsComment && !overrides}
    hint={overrides && !needsComment ? 'Needed to approve what the policy declined.' : null}
    error={answer.errorAt('comment', 'A comment')}
  >
    {#snippet children(control)}
      <textarea
        {...control}
        rows="2"
        placeholder="Only staff see it"
        bind:this={commentBox}
        bind:value={comment}
        bind:focused={isTyping}
      ></textarea>
    {/snippet}
  </Field>
{/if}
{#if actions.includes('DECLINE')}
  <ReasonChoices
    {run}
    when=", if you decline"
    bind:codes={reasonCodes}
    bind:isOpen={isChoosingReasons}
  />
{/if}
{#if pause?.obstacleToApproval && actions.length > 0}
  <Callout tone="neutral">{spellOutReasons(pause.obstacleToApproval, reasons)}</Callout>
{/if}
<Errors {errors} />
{#if actions.length > 0}
  <div class="answers">
    {#if actions.includes('APPROVE')}
      <button
        type="button"
        class="button solid"
        data-tone="good"
        aria-disabled={answer.isBusy}
        bind:this={approveButton}
        onclick={(click) => send('APPROVE', click)}
      >
        Approve
      </button>
    {/if}
    {#if actions.includes('DECLINE')}
      <button
        type="button"
        class="button"
        data-tone="bad"
        aria-disabled={answer.isBusy}
        bind:this={declineButton}
        onclick={(click) => send('DECLINE', click)}
      >
        Decline
      </button>
    {/if}
  </div>
{/if}

<style>
.answers {
  display: grid;
  grid-auto-columns: 1fr;
  grid-auto-flow: column;
  gap: 8px;
}

button:focus {
  outline: 2px solid var(--accent);
  outline-offset: 2px;
}
</style>
