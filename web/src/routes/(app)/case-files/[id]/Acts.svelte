<script lang="ts">
import { formatExact } from '#lib/format/times.ts';
import { humanize } from '#lib/format/words.ts';
import { nameOfEvent } from '../../audit/event-types.ts';
import { type Contents, nameOf } from './document.ts';
import Listed from './Listed.svelte';

let { contents }: { contents: Contents } = $props();

const TEXTS = ['message', 'comment', 'evidence', 'note'] as const;
const ANSWERS: Record<string, string> = {
  APPROVE: 'Approved',
  DECLINE: 'Declined',
  REQUEST_INFORMATION: 'Information requested',
  CORRECT: 'Fields corrected',
  SUPPLY_INFORMATION: 'Information supplied',
  WITHDRAW: 'Withdrawn',
  EXPIRE: 'The information did not come in time',
};

const { actions, labels } = $derived(contents.summary);
const reasons = (codes?: string[]) => codes?.map((code) => labels.reasons[code] ?? code);
</script>

<ol>
  {#each actions as act (act.event)}
    <li class="stack tight">
      <p class="row">
        <span>
          <b
            >{act.action ? (ANSWERS[act.action] ?? humanize(act.action)) : nameOfEvent(act.type)}</b
          >
          · {nameOf(act.actor, contents.people)}
        </span>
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
