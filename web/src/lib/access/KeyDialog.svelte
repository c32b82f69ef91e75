<script lang="ts">
import { Action } from '../api/action.svelte.ts';
import { getSession } from '../api/session.svelte.ts';
import { humanize } from '../format/words.ts';
import Badge from '../ui/Badge.svelte';
import Dialog from '../ui/Dialog.svelte';
import Fact from '../ui/Fact.svelte';
import FormDialog from '../ui/FormDialog.svelte';
import { Opened } from '../ui/opened.svelte.ts';
import SelectField from '../ui/SelectField.svelte';
import Time from '../ui/Time.svelte';
import { standingOfKey } from './key-standing.ts';
import { type Key, RevokeKey, RevokeOwnKey, RotateKey, RotateOwnKey } from './operations.ts';
import { OVERLAPS } from './overlaps.ts';
import SecretForm from './SecretForm.svelte';

let { key, onclose }: { key: Key; onclose(): void } = $props();

const session = getSession();
const action = new Action();
const step = new Opened<'rotate' | 'revoke'>();
const isOwn = $derived(key.principal.id === session.viewer?.id);
const mayRotate = $derived(
  key.status !== 'REVOKED' && !key.replacedBy && (isOwn || key.principal.kind === 'SERVICE'),
);
let overlapSeconds = $state(0);

async function rotate() {
  const variables = { id: key.id, input: { overlapSeconds } };
  return (await session.api.mutate(isOwn ? RotateOwnKey : RotateKey, variables)).result;
}

async function revoke() {
  return (await session.api.mutate(isOwn ? RevokeOwnKey : RevokeKey, { id: key.id })).result
    .userErrors;
}
</script>

{#snippet time(label: string, at: string | null)}
  <Fact {label}
    >{#if at}
      <Time {at} />
    {:else}
      Never
    {/if}</Fact
  >
{/snippet}

{#if step.current === 'rotate'}
  <SecretForm
    title="Rotate {key.name}"
    verb="Make the new key"
    label="API key"
    {action}
    make={rotate}
    {onclose}
  >
    <p>The new key gets as long a life as this one had.</p>
    <SelectField
      label="The old key stops"
      hint="Never later than its own expiry."
      options={OVERLAPS}
      bind:value={overlapSeconds}
    />
  </SecretForm>
{:else if step.current === 'revoke'}
  <FormDialog
    title="Revoke {key.name}?"
    verb="Revoke the key"
    isDestructive
    {action}
    send={revoke}
    {onclose}
  >
    <p>Whatever uses it is refused from now on. This cannot be undone.</p>
  </FormDialog>
{:else}
  <Dialog title={key.name} {onclose}>
    <dl class="facts">
      <Fact label="Status"><Badge {...standingOfKey(key)} /></Fact>
      <Fact label="Acts as">{key.principal.name} · {humanize(key.principal.role)}</Fact>
      {#if key.person}
        <Fact label="Its approvals count for">{key.person.name}</Fact>
      {/if}
      {@render time('Created', key.createdAt)}
      {@render time('Last used', key.lastUsedAt)}
      {@render time(key.revokedAt ? 'Revoked' : 'Expiry', key.revokedAt ?? key.expiresAt)}
    </dl>
    <div class="row">
      {#if mayRotate}
        <button type="button" class="button" onclick={() => step.open('rotate')}>Rotate…</button>
      {/if}
      {#if key.status === 'ACTIVE'}
        <button type="button" class="button" data-tone="bad" onclick={() => step.open('revoke')}>
          Revoke…
        </button>
      {/if}
    </div>
  </Dialog>
{/if}
