<script lang="ts">
import type { Reason } from '#lib/api/fragments.ts';
import { formatNumber } from '#lib/format/numbers.ts';
import { OUTCOMES, RECOMMENDATIONS } from '#lib/format/status.ts';
import Badge from '#lib/ui/Badge.svelte';
import Callout from '#lib/ui/Callout.svelte';
import Card from '#lib/ui/Card.svelte';
import Time from '#lib/ui/Time.svelte';
import AnswerForm from './AnswerForm.svelte';
import type { Answers } from './answers.svelte.ts';
import ContestButton from './ContestButton.svelte';
import OtherAnswers from './OtherAnswers.svelte';
import type { Run, Transition } from './operations.ts';
import Waiting from './Waiting.svelte';

let { run, transitions, answers }: { run: Run; transitions: Transition[]; answers: Answers } =
  $props();

const latest = $derived(run.application?.run);
const isLatest = $derived(!latest || latest.id === run.id);
const hasEnded = $derived(run.status === 'COMPLETED' || run.status === 'CANCELLED');
/** Only the first decision can be contested, so it is the one that every earlier run left. */
const decision = $derived(
  isLatest ? hasEnded && run.application?.decision : run.application?.decisions[0],
);
/** Such a decision's own reasons include the referral's. */
const isAdverse = $derived(!!decision && ['DECLINED', 'COUNTEROFFERED'].includes(decision.outcome));
/** The application's assessment is that of its latest run. */
const assessment = $derived(isLatest ? run.application?.assessment : null);
const standingHolds = $derived(
  assessment?.holds.filter(({ code }) => !assessment.reasons.some((it) => it.code === code)) ?? [],
);
const codesOf = (reasons: Reason[]) => reasons.map(({ code }) => code).join();
</script>

{#snippet reasonList(title: string, reasons: Reason[])}
  {#if reasons.length > 0}
    <div class="stack tight">
      <h3>{title}</h3>
      <ul class="stack tight">
        {#each reasons as { code, text }}
          <li title={code}>
            {text}
            {#if assessment?.holds.some((hold) => hold.code === code)}
              <Badge word={assessment.recommendation === 'DECLINE' ? 'Final' : 'Hold'} tone="bad" />
            {/if}
          </li>
        {/each}
      </ul>
    </div>
  {/if}
{/snippet}

<Card title="Decision">
  {#if decision}
    {@const { word, tone } = OUTCOMES[decision.outcome]}
    <Callout {tone}>
      <b>{word}</b>
      {#if decision.decidedBy?.length}
        by {decision.decidedBy.map(({ name }) => name).join(' and ')}
      {:else if decision.outcome === 'INCOMPLETE'}
        as the information did not come in time
      {:else if decision.decidedBy}
        by the policy
      {/if}
      <span class="muted">· <Time at={decision.decidedAt} /></span>
    </Callout>
    {#if decision.approvedAmount}
      {@const { amount, currency } = decision.approvedAmount}
      <dl class="facts">
        <div>
          <dt>Amount approved</dt>
          <dd>{formatNumber(amount, 'MONEY', currency, 2)}</dd>
        </div>
      </dl>
    {/if}
    {#if !isLatest}
      <p>It was contested afterwards. <a href="/runs/{latest?.id}">Open the contest</a></p>
    {:else if decision.decidedAt < run.createdAt}
      <p>This contest ended with no new decision, so the first one stands.</p>
    {/if}
    {@render reasonList('Reasons', decision.reasons)}
    {#if codesOf(decision.applicantReasons) !== codesOf(decision.reasons)}
      {@render reasonList('What the applicant is told', decision.applicantReasons)}
    {/if}
  {:else if run.pause}
    <Waiting {run} pause={run.pause} {transitions} claims={answers.claims} />
  {:else if run.status === 'CANCELLED'}
    <Callout tone="neutral">The run was cancelled, with no decision.</Callout>
  {:else if run.status === 'FAILED'}
    <Callout tone="neutral">There is no decision, because the run failed.</Callout>
  {:else}
    <Callout tone="accent">The application is being assessed.</Callout>
  {/if}
  {#if run.grounds}
    <div class="stack tight">
      <h3>Grounds of the contest</h3>
      <p class="written">{run.grounds}</p>
    </div>
  {/if}
  {#if assessment}
    {#if !isAdverse}
      {@render reasonList(
        assessment.recommendation === 'DECLINE' ? 'Why the policy declines' : 'Why it was referred',
        assessment.reasons,
      )}
      {@render reasonList('In place until compliance lifts it', standingHolds)}
    {/if}
    <dl class="facts">
      <div>
        <dt>The policy says</dt>
        <dd>{RECOMMENDATIONS[assessment.recommendation]}</dd>
      </div>
      {#if assessment.score !== null}
        <div>
          <dt>Score</dt>
          <dd>{formatNumber(assessment.score, 'NUMBER', '', 12)}</dd>
        </div>
      {/if}
      {#if assessment.needsSecondApproval}
        <div>
          <dt>Approvals needed</dt>
          <dd>Two people</dd>
        </div>
      {/if}
    </dl>
  {/if}
  <AnswerForm {run} {transitions} {answers} />
  {#if run.application}
    <OtherAnswers {run} application={run.application} {answers} />
    <ContestButton application={run.application} />
  {/if}
</Card>

<style>
li {
  padding-left: 10px;
  border-left: 2px solid var(--line-strong);
}
</style>
