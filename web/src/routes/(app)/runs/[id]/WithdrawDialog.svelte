<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import FormDialog from '#lib/ui/FormDialog.svelte';
import TextField from '#lib/ui/TextField.svelte';
import type { AnswerProps } from './answers.svelte.ts';

let { isContest, answer, onclose }: AnswerProps & { isContest: boolean } = $props();

const action = new Action();
const what = $derived(isContest ? 'contest' : 'application');
let comment = $state('');
</script>

<FormDialog
  title="Withdraw this {what}?"
  verb="Withdraw the {what}"
  isDestructive
  {action}
  send={() => answer({ comment })}
  {onclose}
>
  <p>
    Do this only at the applicant's wish.
    {isContest ? 'The first decision then stands.' : 'The application closes for good.'}
  </p>
  <TextField label="Why" type="lines" optional bind:value={comment} />
</FormDialog>
