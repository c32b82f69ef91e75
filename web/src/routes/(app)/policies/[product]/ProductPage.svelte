<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import { getApi } from '#lib/api/api.ts';
import { LiveQuery } from '#lib/api/live-query.svelte.ts';
import { getSession } from '#lib/api/session.svelte.ts';
import { useKeys } from '#lib/shell/keys.svelte.ts';
import Badge from '#lib/ui/Badge.svelte';
import Card from '#lib/ui/Card.svelte';
import Empty from '#lib/ui/Empty.svelte';
import Errors from '#lib/ui/Errors.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import Page from '#lib/ui/Page.svelte';
import DraftTable from '../DraftTable.svelte';
import { startDraft } from '../drafts.ts';
import { POLICY_EVENTS } from '../operations.ts';
import { ProductPolicy } from './operations.ts';
import Versions from './Versions.svelte';

let { key }: { key: string } = $props();

const api = getApi();
const mayEdit = getSession().may('EDIT_POLICY');
const query = new LiveQuery(ProductPolicy, () => ({ key }), { events: POLICY_EVENTS });
const product = $derived(query.data?.product);
const action = new Action();

function start(): void {
  const source = product?.policyVersion.source;
  if (source) void action.run(() => startDraft(api, key, source));
}

if (mayEdit) useKeys([{ keys: 'e', does: 'Start a draft', run: start }]);
</script>

<Page title={product?.name ?? 'Policy'}>
  {#snippet badge()}
    {#if product}
      <Badge word="Version {product.policyVersion.number} is live" tone="good" />
    {/if}
  {/snippet}
  {#snippet summary()}
    <a href="/policies">Policies</a>{product?.description ? ` · ${product.description}` : ''}
  {/snippet}
  {#snippet actions()}
    {#if product && mayEdit}
      <button type="button" class="button solid" aria-disabled={action.isBusy} onclick={start}>
        Start a draft
      </button>
    {/if}
  {/snippet}
  <Errors errors={action.errors} />
  <Loaded {query}>
    {#snippet children({ policyDrafts })}
      {#if policyDrafts.nodes.length > 0}
        <Card title="Open drafts" flush><DraftTable rows={policyDrafts.nodes} /></Card>
      {/if}
      {#if product}
        <Versions {product} {mayEdit} onchange={() => query.refresh()} />
      {:else}
        <Empty title="No product with this key has been published" />
      {/if}
    {/snippet}
  </Loaded>
</Page>
