<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import FormDialog from '#lib/ui/FormDialog.svelte';
import TextField from '#lib/ui/TextField.svelte';
import type { AnswerProps } from './answers.svelte.ts';

let { answer, onclose }: AnswerProps = $props();

const action = new Action();
let comment = $state('');
</script>

<FormDialog
  title="Run the policy again"
  verb="Run it again"
  {action}
  paths={['comment']}
  send={() => answer({ comment })}
  {onclose}
>
  <p>
    It looks again for the document, sanctions list or service that was lacking. The case then comes
    back to a reviewer.
  </p>
  <TextField
    label="Comment"
    optional
    hint="Only staff see it."
    error={action.errorAt('comment', 'The comment')}
    bind:value={comment}
  />
</FormDialog>
