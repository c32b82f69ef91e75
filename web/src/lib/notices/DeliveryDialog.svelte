<script lang="ts">
import { Action } from '../api/action.svelte.ts';
import { getApi } from '../api/api.ts';
import { spellOutTimes } from '../format/times.ts';
import Field from '../ui/Field.svelte';
import FormDialog from '../ui/FormDialog.svelte';
import SelectField from '../ui/SelectField.svelte';
import { type Notice, RecordDelivery } from './operations.ts';
import Warnings from './Warnings.svelte';
import { METHODS } from './words.ts';

let { notice, ondone, onclose }: { notice: Notice; ondone(): void; onclose(): void } = $props();

type Method = keyof typeof METHODS;
const OPTIONS = (Object.keys(METHODS) as Method[]).map((value) => ({
  value,
  label: METHODS[value],
}));

// Swedish dates are written as ISO's are, and this one is in the viewer's time zone.
const dayOf = (at: Date) => at.toLocaleDateString('sv');

const api = getApi();
const action = new Action();
let method = $state<Method>('POST');
let day = $state(dayOf(new Date()));

async function send() {
  const noon = new Date(`${day}T12:00`);
  if (Number.isNaN(noon.getTime())) return [{ field: ['deliveredAt'], message: 'Give a date.' }];
  const past = day === dayOf(new Date(notice.createdAt)) ? notice.createdAt : noon.toISOString();
  const input = { method, deliveredAt: day === dayOf(new Date()) ? null : past };
  const { noticeDeliveryRecord } = await api.mutate(RecordDelivery, { id: notice.id, input });
  ondone();
  return noticeDeliveryRecord.userErrors;
}

const dateError = $derived(action.errorAt('deliveredAt', 'That'));
</script>

<FormDialog
  title="Record the delivery"
  verb="Record it"
  {action}
  paths={['deliveredAt']}
  {send}
  {onclose}
>
  <p>A letter counts from the day that it is posted. This record cannot be changed.</p>
  <Warnings {notice} />
  <SelectField label="How" options={OPTIONS} bind:value={method} />
  <Field label="When" error={dateError && spellOutTimes(dateError)}>
    {#snippet children(control)}
      <input {...control} type="date" bind:value={day}>
    {/snippet}
  </Field>
</FormDialog>
