<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import { getApi } from '#lib/api/api.ts';
import { humanize } from '#lib/format/words.ts';
import Field from '#lib/ui/Field.svelte';
import FormDialog from '#lib/ui/FormDialog.svelte';
import SelectField from '#lib/ui/SelectField.svelte';
import TextField from '#lib/ui/TextField.svelte';
import { plainNumber } from '../offer/figures.ts';
import type { Application } from '../operations.ts';
import { RecordRepayment, type Repayment } from './operations.ts';

interface Props {
  application: Application;
  isFirst: boolean;
  hasOpenOffer: boolean;
  ondone(): void;
  onclose(): void;
}

let { application, isFirst, hasOpenOffer, ondone, onclose }: Props = $props();

const KINDS = ['DISBURSED', 'PAID', 'LATE', 'CHARGED_OFF', 'PAID_OFF'] as const;
const KNOWN = 'This event is recorded already. If it is a second one, give it a new reference.';

const api = getApi();
const action = new Action();
let kind: Repayment['kind'] = $derived(isFirst ? 'DISBURSED' : 'PAID');
// Swedish dates are written as ISO's are, and this one is in the viewer's time zone.
let date = $state(new Date().toLocaleDateString('sv'));
let amount = $state('');
let days = $state('');
let reference = $state('');

async function send() {
  const daysLate = kind !== 'LATE' ? null : /^\d{1,9}$/.test(days.trim()) ? Number(days) : 0;
  const facts = { kind, date, amount: plainNumber(amount), daysLate, reference };
  const input = { applicationId: application.id, ...facts };
  const { isNew, userErrors } = (await api.mutate(RecordRepayment, { input })).repaymentRecord;
  ondone();
  return isNew || userErrors.length > 0 ? userErrors : [{ message: KNOWN }];
}
</script>

<FormDialog
  title="Record a repayment event"
  verb="Record it"
  {action}
  paths={['date', 'amount', 'daysLate', 'reference']}
  {send}
  {onclose}
>
  {#if hasOpenOffer}
    <p>This also marks the offer as accepted.</p>
  {/if}
  <SelectField
    label="What happened"
    options={KINDS.map((value) => ({ value, label: humanize(value) }))}
    bind:value={kind}
  />
  <Field label="Date" error={action.errorAt('date', 'The date')}>
    {#snippet children(control)}
      <input {...control} type="date" bind:value={date}>
    {/snippet}
  </Field>
  {#if kind === 'LATE'}
    <TextField label="Days late" error={action.errorAt('daysLate', 'This')} bind:value={days} />
  {/if}
  <TextField
    label="Amount ({application.currency})"
    optional
    error={action.errorAt('amount', 'The amount')}
    bind:value={amount}
  />
  <TextField
    label="Reference"
    optional
    hint="The servicer's own id for the event."
    error={action.errorAt('reference', 'The reference')}
    bind:value={reference}
  />
</FormDialog>
