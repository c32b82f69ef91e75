<script lang="ts">
import { formatExact } from '#lib/format/times.ts';
import { humanize, lowerFirst } from '#lib/format/words.ts';
import { isUnderwriting } from '#lib/workflows/kinds.ts';
import { nameOfEvent } from '../../audit/event-types.ts';
import { type Act, type Contents, nameOf } from './document.ts';
import Listed from './Listed.svelte';

let { contents }: { contents: Contents } = $props();

const TEXTS = ['message', 'comment', 'evidence', 'note'] as const;
const ANSWERS: Record<string, string> = {
  APPROVE: 'Approved',
  COUNTEROFFER: 'Counteroffer made',
  DECLINE: 'Declined',
  REQUEST_INFORMATION: 'Information requested',
  CORRECT: 'Fields corrected',
  REASSESS: 'Sent through the policy again',
  CLEAR_MATCH: 'Sanctions match cleared',
  CONFIRM_MATCH: 'Sanctions match confirmed',
  EDIT: 'Text edited',
  REGENERATE: 'Sent back to be written again',
  SUPPLY_INFORMATION: 'Information supplied',
  WITHDRAW: 'Withdrawn',
  EXPIRE: 'The information did not come in time',
};

const { actions, labels } = $derived(contents.summary);
/** An answer in a run that decides nothing must not read as a decision on the loan. */
function titleOf({ type, action, run }: Act): string {
  const title = action ? (ANSWERS[action] ?? humanize(action)) : nameOfEvent(type);
  const workflow = contents.summary.runs.find((it) => it.run === run)?.workflow;
  if (!workflow || isUnderwriting(workflow)) return title;
  return `In the workflow “${humanize(workflow)}”: ${lowerFirst(title)}`;
}
const reasons = (codes?: string[]) => codes?.map((code) => labels.reasons[code] ?? code);
</script>

<ol>
  {#each actions as act (act.event)}
    <li class="stack tight">
      <p class="row">
        <span> <b>{titleOf(act)}</b> · {nameOf(act.actor, contents.people)} </span>
        <span class="muted small">{formatExact(act.at)} · Event {act.event}</span>
      </p>
      <Listed label="Reasons" items={reasons(act.reasonCodes)} />
      <Listed label="Despite" items={reasons(act.despite)} />
      <Listed
        label="Asked for"
        items={act.requestedFields?.map((it) => labels.fields[it]?.label ?? it)}
      />
      {#each TEXTS.filter((kind) => act[kind]) as kind (kind)}
        <p class="written"><span class="muted">{humanize(kind)}:</span> {act[kind]}</p>
      {/each}
    </li>
  {/each}
</ol>

<style>
li + li {
  margin-top: 8px;
  padding-top: 8px;
  border-top: 1px solid var(--line);
}

.row {
  justify-content: space-between;
  row-gap: 0;
}
</style>
