<script lang="ts">
import KeyTable from '#lib/access/KeyTable.svelte';
import NewKeyDialog from '#lib/access/NewKeyDialog.svelte';
import { Query } from '#lib/api/query.svelte.ts';
import { getSession } from '#lib/api/session.svelte.ts';
import { humanize } from '#lib/format/words.ts';
import Card from '#lib/ui/Card.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import { Opened } from '#lib/ui/opened.svelte.ts';
import Page from '#lib/ui/Page.svelte';
import Pager from '#lib/ui/Pager.svelte';
import { neighboursOf, pageInUrl } from '#lib/ui/url-state.ts';
import { Account, CreateOwnKey } from './operations.ts';
import PasswordForm from './PasswordForm.svelte';

const session = getSession();
const account = new Query(Account, () => pageInUrl(25));
const creating = new Opened<true>();

async function create(input: { name: string; expiresAt: string | null }) {
  const { personalKeyCreate } = await session.api.mutate(CreateOwnKey, { input });
  account.refresh();
  return personalKeyCreate;
}
</script>

<Page title="Your account">
  {#snippet summary()}
    {session.viewer?.name} · {session.viewer?.email} · {humanize(session.viewer?.role ?? '')}
  {/snippet}
  <Loaded query={account}>
    {#snippet children({ viewer, viewerKeys })}
      <div class="columns">
        <Card title="Password">
          {#if viewer.hasPassword}
            <PasswordForm />
          {:else}
            <p class="muted">You use single sign-on, and have no password here.</p>
          {/if}
        </Card>
        <Card title="Personal keys" flush>
          {#snippet aside()}
            <button type="button" class="button compact" onclick={() => creating.open(true)}>
              New key…
            </button>
          {/snippet}
          <KeyTable
            rows={viewerKeys.nodes}
            empty="You have no API keys"
            isStale={account.isStale}
            onchange={() => account.refresh()}
          />
          <Pager {...neighboursOf(viewerKeys.pageInfo)} />
        </Card>
      </div>
    {/snippet}
  </Loaded>
</Page>
{#if creating.current}
  <NewKeyDialog title="New personal key" {create} onclose={creating.close}>
    <p class="muted">It acts as you, in whatever role you have when it is used.</p>
  </NewKeyDialog>
{/if}

<style>
.columns {
  --columns: 320px minmax(0, 1fr);
}
</style>
