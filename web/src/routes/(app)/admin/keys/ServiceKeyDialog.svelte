<script lang="ts">
import NewKeyDialog from '#lib/access/NewKeyDialog.svelte';
import { ROLES } from '#lib/access/roles.ts';
import { getApi } from '#lib/api/api.ts';
import type { Role } from '#lib/api/graphql.ts';
import SelectField from '#lib/ui/SelectField.svelte';
import { CreateService, CreateServiceKey } from '../operations.ts';

let { services, onclose }: { services: { value: string; label: string }[]; onclose(): void } =
  $props();

const api = getApi();
let serviceId = $state('');
let role = $state<Role>('PARTNER');

async function create(input: { name: string; expiresAt: string | null }) {
  const { result } = serviceId
    ? await api.mutate(CreateServiceKey, { input: { ...input, serviceId } })
    : await api.mutate(CreateService, { input: { ...input, role } });
  return result;
}
</script>

<NewKeyDialog title="New API key" {create} {onclose}>
  <SelectField
    label="Acts as"
    options={[{ value: '', label: 'A new service of this name' }, ...services]}
    bind:value={serviceId}
  />
  {#if !serviceId}
    <SelectField
      label="Role"
      options={ROLES}
      hint={role === 'PARTNER'
        ? undefined
        : 'Its approvals count as yours, and it cannot lift a hold.'}
      bind:value={role}
    />
  {/if}
</NewKeyDialog>
