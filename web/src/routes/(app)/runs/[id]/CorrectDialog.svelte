<script lang="ts">
import { untrack } from 'svelte';
import { Action } from '#lib/api/action.svelte.ts';
import type { FieldDefinition } from '#lib/api/fragments.ts';
import { getSession } from '#lib/api/session.svelte.ts';
import { isRecord } from '#lib/format/words.ts';
import FieldInput from '#lib/ui/FieldInput.svelte';
import FormDialog from '#lib/ui/FormDialog.svelte';
import TextField from '#lib/ui/TextField.svelte';
import type { AnswerProps } from './answers.svelte.ts';
import { changedFields } from './changed-fields.ts';
import type { Application } from './operations.ts';

interface Props extends AnswerProps {
  application: Application;
  definitions: FieldDefinition[];
}

let { application, definitions, answer, onclose }: Props = $props();

const action = new Action();
const mayLift = getSession().viewer?.role === 'COMPLIANCE';
const holds = $derived(application.assessment?.holds ?? []);
const open = $derived(definitions.filter((it) => it.class !== 'IDENTIFYING'));
const identifying = $derived(definitions.filter((it) => it.class === 'IDENTIFYING'));
/** Identifying values are left out even for their submitter, so that empty always means kept. */
const values = untrack(() => {
  const all = isRecord(application.fields) ? application.fields : {};
  return Object.fromEntries(open.map(({ name }) => [name, all[name]]));
});

const texts = $state<Record<string, string>>({});
let comment = $state('');
let evidence = $state('');
let liftHolds = $state<string[]>([]);
const fields = $derived(changedFields(definitions, values, texts));
const changedLabels = $derived(
  definitions.filter(({ name }) => name in fields).map(({ label }) => label),
);
</script>

{#snippet inputs(shown: FieldDefinition[])}
  <div class="grid">
    {#each shown as field (field.name)}
      <div class={{ changed: field.name in fields }}>
        <FieldInput
          field={{ ...field, description: null }}
          currency={application.currency}
          value={texts[field.name] ?? String(values[field.name] ?? '')}
          error={action.errorAt(`fields.${field.name}`, field.label)}
          onchange={(text) => {
            texts[field.name] = text;
          }}
        />
      </div>
    {/each}
  </div>
{/snippet}

<FormDialog
  title="Correct fields"
  verb="Save the correction"
  isWide
  {action}
  paths={['comment', 'evidence', ...open.map(({ name }) => `fields.${name}`)]}
  send={() => answer({ fields, comment, evidence, liftHolds: [...liftHolds] })}
  {onclose}
>
  <p class="muted">
    The policy runs again, and the case comes back to a person. Any approval so far is void.
    {#if holds.length > 0 && !mayLift}
      Only compliance can make a correction that lifts a hold.
    {/if}
  </p>
  {@render inputs(open)}
  {#if identifying.length > 0}
    <details>
      <summary>The applicant's details. Those left empty are kept</summary>
      {@render inputs(identifying)}
    </details>
  {/if}
  {#if mayLift && holds.length > 0}
    <fieldset>
      <legend>Holds to lift</legend>
      {#each holds as { code, text } (code)}
        <label class="choice"
          ><input type="checkbox" value={code} bind:group={liftHolds}>{text}</label
        >
      {/each}
      <p class="muted small">
        Correcting the fact behind a hold lifts it. Tick one whose fact is already right.
      </p>
    </fieldset>
  {/if}
  <TextField
    label="Comment"
    type="lines"
    hint={changedLabels.length > 0
      ? `Why you change: ${changedLabels.join(', ')}.`
      : 'Why. No field is changed yet.'}
    error={action.errorAt('comment', 'A comment')}
    bind:value={comment}
  />
  <TextField
    label="Evidence"
    optional={!mayLift || holds.length === 0}
    hint="What the new value rests on, such as a document. Lifting a hold needs it."
    error={action.errorAt('evidence', 'The evidence')}
    bind:value={evidence}
  />
</FormDialog>

<style>
.changed :global(:is(input, select):not([aria-invalid])) {
  border-color: var(--accent);
  background-color: var(--accent-soft);
}

details .grid {
  margin-top: 10px;
}
</style>
