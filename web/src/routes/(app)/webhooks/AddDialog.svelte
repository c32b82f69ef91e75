<script lang="ts">
import SecretForm from '#lib/access/SecretForm.svelte';
import { Action } from '#lib/api/action.svelte.ts';
import { getApi } from '#lib/api/api.ts';
import { Query } from '#lib/api/query.svelte.ts';
import SelectField from '#lib/ui/SelectField.svelte';
import EndpointFields, { type EndpointChoices } from './EndpointFields.svelte';
import { CreateEndpoint, Partners } from './operations.ts';

let { onclose }: { onclose(): void } = $props();

const api = getApi();
const action = new Action();
const partners = new Query(Partners, () => ({}));
let choices = $state<EndpointChoices>({ url: '', eventTypes: null });
/** Null for the administrator's own endpoint. */
let ownerId = $state<string | null>(null);

const owners = $derived([
  { value: null, label: 'The lender: all applications, and alerts' },
  ...(partners.data?.principals.nodes ?? [])
    .map(({ id, name }) => ({ value: id, label: `${name}: its own applications` }))
    .toSorted((a, b) => a.label.localeCompare(b.label)),
]);

async function make() {
  const isOwn = ownerId === null;
  // An alert that was ticked for the lender is out of sight once a partner is chosen.
  const eventTypes = choices.eventTypes?.filter((it) => isOwn || !it.startsWith('ALERT_'));
  const input = { url: choices.url, eventTypes, ownerId, allApplications: isOwn };
  return (await api.mutate(CreateEndpoint, { input })).result;
}
</script>

<SecretForm
  title="Add an endpoint"
  verb="Add the endpoint"
  label="Signing secret"
  paths={['url', 'eventTypes']}
  {action}
  {make}
  {onclose}
>
  <SelectField
    label="For"
    hint={ownerId ? undefined : 'You own it, so it stops if your account is disabled.'}
    error={partners.error ?? undefined}
    options={owners}
    bind:value={ownerId}
  />
  <EndpointFields bind:choices isForStaff={ownerId === null} {action} />
</SecretForm>
