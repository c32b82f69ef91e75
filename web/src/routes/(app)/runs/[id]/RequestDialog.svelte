<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import type { FieldDefinition } from '#lib/api/fragments.ts';
import FormDialog from '#lib/ui/FormDialog.svelte';
import TextField from '#lib/ui/TextField.svelte';
import type { AnswerProps } from './answers.svelte.ts';

let { definitions, answer, onclose }: AnswerProps & { definitions: FieldDefinition[] } = $props();

const action = new Action();
let message = $state('');
let comment = $state('');
let requestFields = $state<string[]>([]);
</script>

<FormDialog
  title="Request information"
  verb="Send the request"
  {action}
  paths={['message', 'comment']}
  send={() => answer({ message, comment, requestFields: [...requestFields] })}
  {onclose}
>
  <TextField
    label="Message"
    type="lines"
    hint="The submitter reads this. The case waits for their answer."
    error={action.errorAt('message', 'A message')}
    bind:value={message}
  />
  <fieldset>
    <legend>Fields that they are to supply</legend>
    <div class="choices">
      {#each definitions as { name, label } (name)}
        <label class="choice"
          ><input type="checkbox" value={name} bind:group={requestFields}>{label}</label
        >
      {/each}
    </div>
  </fieldset>
  <TextField
    label="Comment"
    type="lines"
    optional
    hint="Only staff see it."
    error={action.errorAt('comment', 'The comment')}
    bind:value={comment}
  />
</FormDialog>

<style>
.choices {
  display: grid;
  grid-template-columns: 1fr 1fr;
  column-gap: 12px;
}
</style>
