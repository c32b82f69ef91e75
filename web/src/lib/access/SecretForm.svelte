<script lang="ts">
import type { Snippet } from 'svelte';
import type { Action, UserError } from '../api/action.svelte.ts';
import FormDialog from '../ui/FormDialog.svelte';
import SecretDialog from './SecretDialog.svelte';

const TITLES = {
  'API key': 'Keep this key safe',
  Password: 'Hand over this password',
  'Signing secret': 'Give this secret to the receiver',
};

/** A form whose answer may hold a secret, which then takes its place. */
interface Props {
  title: string;
  verb: string;
  label: keyof typeof TITLES;
  action: Action;
  paths?: string[];
  make(): Promise<{ secret: string | null; userErrors: UserError[] }>;
  onclose(): void;
  children: Snippet;
}

let { label, make, onclose, children, ...form }: Props = $props();
let secret = $state<string | null>(null);

async function send() {
  const made = await make();
  secret = made.secret;
  return made.userErrors;
}
</script>

{#if secret}
  <SecretDialog title={TITLES[label]} {label} {secret} {onclose} />
{:else}
  <FormDialog {...form} {send} ondone={() => secret || onclose()} {onclose}
    >{@render children()}</FormDialog
  >
{/if}
