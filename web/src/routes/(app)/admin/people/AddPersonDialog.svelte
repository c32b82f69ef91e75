<script lang="ts">
import { ROLE_HINTS, ROLES } from '#lib/access/roles.ts';
import SecretForm from '#lib/access/SecretForm.svelte';
import { Action } from '#lib/api/action.svelte.ts';
import type { Role } from '#lib/api/graphql.ts';
import { getSession } from '#lib/api/session.svelte.ts';
import SelectField from '#lib/ui/SelectField.svelte';
import TextField from '#lib/ui/TextField.svelte';
import { AddPerson } from '../operations.ts';

let { onclose }: { onclose(): void } = $props();

const session = getSession();
const action = new Action();
const input = $state({ name: '', email: '', role: 'REVIEWER' as Role, withPassword: true });

const make = async () => (await session.api.mutate(AddPerson, { input: { ...input } })).result;
</script>

<SecretForm
  title="Add a person"
  verb="Add the person"
  label="Password"
  {action}
  paths={['name', 'email']}
  {make}
  {onclose}
>
  <TextField label="Name" error={action.errorAt('name', 'A name')} bind:value={input.name} />
  <TextField
    label="Email"
    type="email"
    error={action.errorAt('email', 'The email')}
    bind:value={input.email}
  />
  <SelectField label="Role" options={ROLES} hint={ROLE_HINTS[input.role]} bind:value={input.role} />
  {#if session.deployment.oidc}
    <label class="choice">
      <input type="checkbox" bind:checked={input.withPassword}>
      Give them a password as well as {session.deployment.oidc.name}
    </label>
  {/if}
</SecretForm>
