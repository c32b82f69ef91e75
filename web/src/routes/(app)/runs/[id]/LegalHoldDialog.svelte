<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import { getApi } from '#lib/api/api.ts';
import FormDialog from '#lib/ui/FormDialog.svelte';
import TextField from '#lib/ui/TextField.svelte';
import { PlaceHold, ReleaseHold } from './record-operations.ts';

interface Props {
  id: string;
  isRelease: boolean;
  ondone(): void;
  onclose(): void;
}

let { id, isRelease, ondone, onclose }: Props = $props();

const api = getApi();
const action = new Action();
let comment = $state('');

async function send() {
  const { result } = await api.mutate(isRelease ? ReleaseHold : PlaceHold, { id, comment });
  ondone();
  return result.userErrors;
}
</script>

<FormDialog
  title={isRelease ? 'Release the legal hold' : 'Place a legal hold'}
  verb={isRelease ? 'Release the hold' : 'Place the hold'}
  {action}
  paths={['comment']}
  {send}
  {onclose}
>
  <p>
    {isRelease
      ? 'The application can then be erased, once its retention period is over.'
      : 'Nobody can erase the application until the hold is released. Its decision is not affected.'}
  </p>
  <TextField
    label="Reason"
    type="lines"
    error={action.errorAt('comment', 'A reason')}
    bind:value={comment}
  />
</FormDialog>
