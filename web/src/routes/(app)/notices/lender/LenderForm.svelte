<script lang="ts">
import { untrack } from 'svelte';
import { Action } from '#lib/api/action.svelte.ts';
import { getSession } from '#lib/api/session.svelte.ts';
import Card from '#lib/ui/Card.svelte';
import Errors from '#lib/ui/Errors.svelte';
import LeaveGuard from '#lib/ui/LeaveGuard.svelte';
import TextField from '#lib/ui/TextField.svelte';
import { UpdateLender, type Wording } from '../operations.ts';
import Preview from '../Preview.svelte';
import { FIELDS, toDetails, withPlaceholders } from './fields.ts';

let { wording }: { wording: Wording } = $props();

const session = getSession();
const mayEdit = session.may('COMPLY');
const action = new Action();
const first = untrack(() => toDetails(wording.lenderDetails));
const details = $state({ ...first });
let saved = $state.raw(first);

const isDirty = $derived(FIELDS.some(({ name }) => details[name] !== saved[name]));
const decline = $derived(wording.noticeTemplates.find(({ kind }) => kind === 'DECLINE'));

async function save(event: SubmitEvent): Promise<void> {
  event.preventDefault();
  const input = { ...details };
  const send = async () =>
    (await session.api.mutate(UpdateLender, { input })).lenderDetailsUpdate.userErrors;
  if (await action.run(send)) saved = input;
}
</script>

<div class="columns" style:--columns="minmax(0, 2fr) minmax(0, 3fr)">
  <Card title="Details">
    <form class="stack" novalidate onsubmit={save}>
      <fieldset class="stack" disabled={!mayEdit}>
        {#each FIELDS as { name, ...field } (name)}
          <TextField
            {...field}
            error={action.errorAt(name, field.label)}
            bind:value={details[name]}
          />
        {/each}
      </fieldset>
      <Errors errors={action.errorsBesides(FIELDS.map(({ name }) => name))} />
      {#if mayEdit}
        {#if wording.noticesAreEmailed && !saved.name}
          <p>Once these are saved, the notices that are waiting are mailed.</p>
        {/if}
        <div class="row">
          <button type="submit" class="button solid" aria-disabled={action.isBusy}>Save</button>
          <span class="muted" role="status">
            {saved !== first && !isDirty ? 'Saved, for the notices not yet issued.' : ''}
          </span>
        </div>
      {/if}
    </form>
  </Card>
  {#if mayEdit && decline}
    {@const { kind, source } = decline}
    <Preview input={{ kind, source, lenderDetails: withPlaceholders(details) }} />
  {/if}
</div>
<LeaveGuard what="This form" {isDirty} />
