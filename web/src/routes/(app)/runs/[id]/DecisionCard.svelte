<script lang="ts">
import type { Reason } from '#lib/api/fragments.ts';
import { formatNumber } from '#lib/format/numbers.ts';
import { OUTCOMES } from '#lib/format/status.ts';
import Badge from '#lib/ui/Badge.svelte';
import Callout from '#lib/ui/Callout.svelte';
import Card from '#lib/ui/Card.svelte';
import Time from '#lib/ui/Time.svelte';
import AnswerForm from './AnswerForm.svelte';
import { labelOf } from './narrate.ts';
import type { Run, Transition } from './operations.ts';

let { run, transitions, ondone }: { run: Run; transitions: Transition[]; ondone(): void } =
  $props();

const RECOMMENDATIONS = { APPROVE: 'Approve', DECLINE: 'Decline', REVIEW: 'Refer to a person' };

const decision = $derived(run.application?.decision);
const assessment = $derived(run.application?.assessment);
const firstApprover = $derived(transitions.findLast(({ action }) => action === 'APPROVE')?.actor);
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
      {:else if decision.decidedBy && assessment?.recommendation !== 'REVIEW'}
        by the policy
      {/if}
      <span class="muted">· <Time at={decision.decidedAt} /></span>
    </Callout>
    {@render reasonList('Reasons', decision.reasons)}
    {#if codesOf(decision.applicantReasons) !== codesOf(decision.reasons)}
      {@render reasonList('What the applicant is told', decision.applicantReasons)}
    {/if}
  {:else if run.pause}
    <Callout tone="warn">
      <b>Waiting for {labelOf(run.graph, run.pause.node).toLowerCase()}</b>
      <span class="muted">· <Time at={run.pause.since} /></span>
      {#if firstApprover}
        <p>{firstApprover.name} gave the first approval.</p>
      {/if}
    </Callout>
  {:else if run.status === 'CANCELLED'}
    <Callout tone="neutral">The run was cancelled, with no decision.</Callout>
  {:else if run.status === 'FAILED'}
    <Callout tone="neutral">There is no decision, because the run failed.</Callout>
  {:else}
    <Callout tone="accent">The application is being assessed.</Callout>
  {/if}
  {#if assessment}
    {#if decision?.outcome !== 'DECLINED'}
      {@render reasonList('Why it was referred', assessment.reasons)}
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
  <AnswerForm {run} {transitions} {ondone} />
</Card>

<style>
li {
  padding-left: 10px;
  border-left: 2px solid var(--line-strong);
}
</style>
