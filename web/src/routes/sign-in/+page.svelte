<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import { type DemoAccount, getSession } from '#lib/api/session.svelte.ts';
import { humanize } from '#lib/format/words.ts';
import Brand from '#lib/shell/Brand.svelte';
import Errors from '#lib/ui/Errors.svelte';
import Field from '#lib/ui/Field.svelte';
import { afterNavigate, goto } from '$app/navigation';
import { page } from '$app/state';
import { destinationOf } from './destination.ts';
import { describeOidcError } from './oidc-errors.ts';

const session = getSession();
const signIn = new Action();
const oidcError = page.url.searchParams.get('error');
if (oidcError) signIn.errors = [{ message: describeOidcError(oidcError) }];
const destination = destinationOf(page.url.searchParams.get('next'), location.origin);
let email = $state('');
let password = $state('');
let emailInput = $state<HTMLElement>();

// After the router has reset the focus.
afterNavigate(() => emailInput?.focus());

function submit(event?: SubmitEvent): void {
  event?.preventDefault();
  void signIn.run(() => session.signIn(email.trim(), password));
}

function enterAs(account: DemoAccount): void {
  ({ email, password } = account);
  submit();
}

$effect(() => {
  if (!session.viewer) return;
  // `goto` refuses a path that is no page.
  goto(destination, { replace: true }).catch(() => goto('/'));
});
</script>

<svelte:head><title>Sign in · Lendgraph</title></svelte:head>

<main class="stack">
  <Brand />
  <form class="stack" onsubmit={submit}>
    <h1>Sign in</h1>
    <Field label="Email">
      {#snippet children(control)}
        <input
          {...control}
          type="email"
          autocomplete="username"
          required
          bind:this={emailInput}
          bind:value={email}
        >
      {/snippet}
    </Field>
    <Field label="Password">
      {#snippet children(control)}
        <input
          {...control}
          type="password"
          autocomplete="current-password"
          required
          bind:value={password}
        >
      {/snippet}
    </Field>
    <Errors errors={signIn.errors} />
    <button type="submit" class="button solid" aria-disabled={signIn.isBusy}>Sign in</button>
    {#if session.deployment.oidc}
      <a
        class="button"
        href="/api/auth/oidc/start?{new URLSearchParams({ next: destination })}"
        data-sveltekit-reload
      >
        Continue with {session.deployment.oidc.name}
      </a>
    {/if}
  </form>
  {#if session.deployment.demoAccounts.length > 0}
    <fieldset class="stack tight">
      <legend>Every applicant in this demo is invented. Look around as:</legend>
      <div class="row">
        {#each session.deployment.demoAccounts as account (account.email)}
          <button type="button" class="button compact" onclick={() => enterAs(account)}>
            {humanize(account.role)}
          </button>
        {/each}
      </div>
    </fieldset>
  {/if}
</main>

<style>
main {
  max-width: 410px;
  margin: 0 auto;
  padding: 18dvh 16px 32px;
}

form {
  padding: 24px;
  border: 1px solid var(--line);
  border-radius: 10px;
  background: var(--surface);
}

legend {
  margin-bottom: 8px;
}
</style>
