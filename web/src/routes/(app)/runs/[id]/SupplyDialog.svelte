<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import type { FieldDefinition } from '#lib/api/fragments.ts';
import FieldInput from '#lib/ui/FieldInput.svelte';
import FormDialog from '#lib/ui/FormDialog.svelte';
import TextField from '#lib/ui/TextField.svelte';
import type { AnswerProps, Pause } from './answers.svelte.ts';
import { changedFields } from './changed-fields.ts';

interface Props extends AnswerProps {
  request: NonNullable<Pause['request']>;
  definitions: FieldDefinition[];
  currency: string;
}

let { request, definitions, currency, answer, onclose }: Props = $props();

const action = new Action();
const asked = $derived(definitions.filter(({ name }) => request.fields.includes(name)));
const texts = $state<Record<string, string>>({});
let comment = $state('');
</script>

<FormDialog
  title="Supply information"
  verb="Send the answer"
  {action}
  paths={['comment', ...asked.map(({ name }) => `fields.${name}`)]}
  send={() => answer({ comment, fields: changedFields(asked, {}, texts) })}
  {onclose}
>
  <p class="written">{request.message}</p>
  {#each asked as field (field.name)}
    <FieldInput
      field={{ ...field, required: true, default: null }}
      {currency}
      value={texts[field.name] ?? ''}
      error={action.errorAt(`fields.${field.name}`, field.label)}
      onchange={(text) => {
        texts[field.name] = text;
      }}
    />
  {/each}
  <TextField
    label="Comment"
    type="lines"
    optional={asked.length > 0}
    hint={asked.length > 0
      ? 'If you cannot supply a field, say why.'
      : 'Your answer, for the reviewer.'}
    error={action.errorAt('comment', 'The comment')}
    bind:value={comment}
  />
</FormDialog>
