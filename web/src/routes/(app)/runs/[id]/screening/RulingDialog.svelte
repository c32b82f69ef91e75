<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import FormDialog from '#lib/ui/FormDialog.svelte';
import TextField from '#lib/ui/TextField.svelte';
import type { AnswerProps } from '../answers.svelte.ts';

let { clears, names, answer, onclose }: AnswerProps & { clears: boolean; names: string[] } =
  $props();

const action = new Action();
const listed = $derived([...new Set(names)].join('” or “'));
let comment = $state('');
</script>

<FormDialog
  title={clears ? 'Clear the match?' : 'Confirm the match?'}
  verb={clears ? 'Clear it' : 'Confirm and decline'}
  isDestructive={!clears}
  {action}
  paths={['comment']}
  send={() => answer({ comment })}
  {onclose}
>
  <p>
    You rule that the applicant {clears ? 'is not' : 'is'} “{listed}”.
    {clears
      ? 'The policy runs again, and the case comes back to a reviewer.'
      : 'The application is declined. The applicant and the partner get a neutral reason.'}
  </p>
  <TextField
    label="How you know"
    type="lines"
    hint="Only staff see it."
    error={action.errorAt('comment', 'An explanation')}
    bind:value={comment}
  />
</FormDialog>
