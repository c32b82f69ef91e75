<script lang="ts">
import { OVERLAPS } from '#lib/access/overlaps.ts';
import SecretForm from '#lib/access/SecretForm.svelte';
import { Action } from '#lib/api/action.svelte.ts';
import { getApi } from '#lib/api/api.ts';
import type { VariablesOf } from '#lib/api/graphql.ts';
import FormDialog from '#lib/ui/FormDialog.svelte';
import { Opened } from '#lib/ui/opened.svelte.ts';
import SelectField from '#lib/ui/SelectField.svelte';
import { goto } from '$app/navigation';
import EndpointFields, { type EndpointChoices } from '../EndpointFields.svelte';
import { DeleteEndpoint, type Endpoint, RotateSecret, UpdateEndpoint } from '../operations.ts';

interface Props {
  endpoint: Endpoint;
  /** For what needs no dialog. The page shows its errors. */
  action: Action;
  onchange(): void;
}

let { endpoint, action, onchange }: Props = $props();

const api = getApi();
const inDialog = new Action();
const step = new Opened<'edit' | 'rotate' | 'delete'>();
const id = $derived(endpoint.id);
const isEnabled = $derived(endpoint.status === 'ENABLED');
let choices = $state<EndpointChoices>({ url: '', eventTypes: null });
let overlapSeconds = $state(86_400);

const update = async (input: VariablesOf<typeof UpdateEndpoint>['input']) =>
  (await api.mutate(UpdateEndpoint, { id, input })).result.userErrors;
const rotate = async () => (await api.mutate(RotateSecret, { id, overlapSeconds })).result;
const remove = async () => (await api.mutate(DeleteEndpoint, { id })).result.userErrors;

function edit(): void {
  choices = { url: endpoint.url, eventTypes: endpoint.eventTypes };
  step.open('edit');
}

async function toggle(): Promise<void> {
  await action.run(() => update({ enabled: !isEnabled }));
  onchange();
}

function onclose(): void {
  step.close();
  onchange();
}
</script>

<button type="button" class="button" onclick={edit}>Edit…</button>
<button type="button" class="button" onclick={() => step.open('rotate')}>Rotate secret…</button>
<button type="button" class="button" onclick={toggle}>{isEnabled ? 'Disable' : 'Enable'}</button>
<button type="button" class="button" data-tone="bad" onclick={() => step.open('delete')}>
  Delete…
</button>

{#if step.current === 'edit'}
  <FormDialog
    title="Edit the endpoint"
    verb="Save"
    action={inDialog}
    paths={['url', 'eventTypes']}
    send={() => update(choices)}
    {onclose}
  >
    <EndpointFields bind:choices isForStaff={endpoint.owner.role !== 'PARTNER'} action={inDialog} />
  </FormDialog>
{:else if step.current === 'rotate'}
  <SecretForm
    title="Rotate the secret"
    verb="Make the new secret"
    label="Signing secret"
    action={inDialog}
    make={rotate}
    {onclose}
  >
    <SelectField
      label="The old secret stops"
      hint="Until then, each request is signed by both."
      options={OVERLAPS}
      bind:value={overlapSeconds}
    />
  </SecretForm>
{:else if step.current === 'delete'}
  <FormDialog
    title="Delete this endpoint?"
    verb="Delete the endpoint"
    isDestructive
    action={inDialog}
    send={remove}
    ondone={() => goto('/webhooks')}
    {onclose}
  >
    <p>Its secret and its deliveries go with it, pending ones too. This cannot be undone.</p>
  </FormDialog>
{/if}
