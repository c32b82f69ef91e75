<script lang="ts">
import NewKeyDialog from '#lib/access/NewKeyDialog.svelte';
import { ROLE_HINTS, ROLES } from '#lib/access/roles.ts';
import SecretForm from '#lib/access/SecretForm.svelte';
import { Action } from '#lib/api/action.svelte.ts';
import { getSession } from '#lib/api/session.svelte.ts';
import { counted, humanize } from '#lib/format/words.ts';
import Dialog from '#lib/ui/Dialog.svelte';
import Fact from '#lib/ui/Fact.svelte';
import FormDialog from '#lib/ui/FormDialog.svelte';
import { Opened } from '#lib/ui/opened.svelte.ts';
import SelectField from '#lib/ui/SelectField.svelte';
import Time from '#lib/ui/Time.svelte';
import {
  ChangeRole,
  CreateServiceKey,
  Disable,
  Enable,
  type Principal,
  ResetPassword,
} from './operations.ts';

let { who, onclose }: { who: Principal; onclose(): void } = $props();

type Step = 'role' | 'password' | 'key' | 'disable' | 'enable';

const session = getSession();
const { api } = session;
const action = new Action();
const step = new Opened<Step>();
const { id } = $derived(who);
const isPerson = $derived(who.kind === 'PERSON');
const isSelf = $derived(id === session.viewer?.id);
let role = $derived(who.role);

async function changeRole() {
  const { userErrors } = (await api.mutate(ChangeRole, { id, role })).result;
  // The navigation is built for one role.
  if (isSelf && userErrors.length === 0) location.assign('/');
  return userErrors;
}
const reset = async () => (await api.mutate(ResetPassword, { id })).result;
const disable = async () => (await api.mutate(Disable, { id })).result.userErrors;
const enable = async () => (await api.mutate(Enable, { id })).result.userErrors;
const create = async (input: { name: string; expiresAt: string | null }) =>
  (await api.mutate(CreateServiceKey, { input: { ...input, serviceId: id } })).result;
</script>

{#snippet offer(next: Step, label: string)}
  <button
    type="button"
    class="button"
    data-tone={next === 'disable' ? 'bad' : undefined}
    onclick={() => step.open(next)}
  >
    {label}…
  </button>
{/snippet}

{#if step.current === 'role'}
  <FormDialog
    title="Change the role of {who.name}"
    verb="Change the role"
    {action}
    send={changeRole}
    {onclose}
  >
    <SelectField label="Role" options={ROLES} hint={ROLE_HINTS[role]} bind:value={role} />
    {#if who.role === 'ADMIN' && role !== 'ADMIN'}
      <p>The service keys that they made are revoked, except partners'.</p>
    {/if}
  </FormDialog>
{:else if step.current === 'password'}
  <SecretForm
    title="Reset the password of {who.name}?"
    verb="Reset the password"
    label="Password"
    {action}
    make={reset}
    {onclose}
  >
    <p>Their sessions end, and you get a new password to hand over.</p>
  </SecretForm>
{:else if step.current === 'key'}
  <NewKeyDialog title="New key for {who.name}" {create} {onclose} />
{:else if step.current === 'disable'}
  <FormDialog
    title="Disable {isSelf ? 'yourself' : who.name}?"
    verb="Disable"
    isDestructive
    {action}
    send={disable}
    {onclose}
  >
    <p>
      {isPerson
        ? "Their sessions end. Their own keys are revoked, and so are the service keys that they made, except partners'."
        : 'Its keys are revoked. Its applications go on to their decisions.'}
    </p>
  </FormDialog>
{:else if step.current === 'enable'}
  <FormDialog title="Enable {who.name}?" verb="Enable" {action} send={enable} {onclose}>
    <p>Access is given back. Keys that were revoked stay revoked.</p>
  </FormDialog>
{:else}
  <Dialog title={who.name} {onclose}>
    <dl class="facts">
      {#if isPerson}
        <Fact label="Email">{who.email}</Fact>
        <Fact label="Role">{humanize(who.role)}</Fact>
        <Fact label="Signs in with">{who.hasPassword ? 'A password' : 'Single sign-on only'}</Fact>
      {/if}
      <Fact label="Added"><Time at={who.createdAt} /></Fact>
      {#if who.disabledAt}
        <Fact label="Disabled"><Time at={who.disabledAt} /></Fact>
      {/if}
    </dl>
    <div class="row">
      {#if who.disabledAt}
        {@render offer('enable', 'Enable')}
      {:else}
        {@render offer(isPerson ? 'role' : 'key', isPerson ? 'Change role' : 'New key')}
        {#if isPerson && !isSelf}
          {@render offer('password', 'Reset password')}
        {/if}
        {@render offer('disable', 'Disable')}
      {/if}
    </div>
    <p class="muted">
      {counted(who.activeKeys?.length ?? 0, 'active key')} ·
      <a href="/admin/keys?{isPerson ? 'person' : 'service'}={id}">
        {isPerson ? 'Keys that they own or made' : 'All its keys'}
      </a>
    </p>
  </Dialog>
{/if}
