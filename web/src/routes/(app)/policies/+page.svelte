<script lang="ts">
import { LiveQuery } from '#lib/api/live-query.svelte.ts';
import { getSession } from '#lib/api/session.svelte.ts';
import { useKeys } from '#lib/shell/keys.svelte.ts';
import Card from '#lib/ui/Card.svelte';
import Icon from '#lib/ui/Icon.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import { Opened } from '#lib/ui/opened.svelte.ts';
import Page from '#lib/ui/Page.svelte';
import Table from '#lib/ui/Table.svelte';
import Time from '#lib/ui/Time.svelte';
import DraftTable from './DraftTable.svelte';
import NewProductDialog from './NewProductDialog.svelte';
import { POLICY_EVENTS, Policies, type ProductRow } from './operations.ts';

const mayEdit = getSession().may('EDIT_POLICY');
const query = new LiveQuery(Policies, () => ({}), { events: POLICY_EVENTS });
const dialog = new Opened<'new'>();

if (mayEdit) useKeys([{ keys: 'a', does: 'Add a product', run: () => dialog.open('new') }]);
</script>

{#snippet name(row: ProductRow)}
  <a class="opens-row" href="/policies/{row.key}">{row.name}</a>
{/snippet}
{#snippet description(row: ProductRow)}
  <span class="muted">{row.description}</span>
{/snippet}
{#snippet version({ policyVersion }: ProductRow)}
  Version {policyVersion.number}
  <span class="muted">{policyVersion.isShipped ? '· shipped' : ''}</span>
{/snippet}
{#snippet drafts(row: ProductRow)}
  {query.data?.policyDrafts.nodes.filter((it) => it.productKey === row.key).length || '–'}
{/snippet}
{#snippet since(row: ProductRow)}
  <span class="muted"><Time at={row.policyVersion.createdAt} /></span>
{/snippet}

<Page title="Policies">
  {#snippet summary()}
    How each product is decided, and the changes on their way.
  {/snippet}
  {#snippet actions()}
    {#if mayEdit}
      <button type="button" class="button solid" onclick={() => dialog.open('new')}>
        <Icon name="plus" size={14} />New product
      </button>
    {/if}
  {/snippet}
  <Loaded {query}>
    {#snippet children({ products, policyDrafts })}
      <Card title="Products" flush>
        <Table
          label="Products"
          rows={products}
          columns={[
            { title: 'Product', cell: name },
            { title: 'Description', cell: description, width: '46%', needs: 'wide' },
            { title: 'Live', cell: version, width: '164px' },
            { title: 'Drafts', cell: drafts, width: '70px', isNumber: true, needs: 'medium' },
            { title: 'Live since', cell: since, width: '120px', isNumber: true, needs: 'medium' },
          ]}
        />
      </Card>
      {#if policyDrafts.totalCount > 0}
        <Card title="Open drafts" flush>
          {#snippet aside()}
            {#if policyDrafts.totalCount > policyDrafts.nodes.length}
              <span class="muted small"
                >The newest {policyDrafts.nodes.length} of {policyDrafts.totalCount}</span
              >
            {/if}
          {/snippet}
          <DraftTable rows={policyDrafts.nodes} />
        </Card>
      {/if}
      {#if dialog.current}
        <NewProductDialog {products} onclose={dialog.close} />
      {/if}
    {/snippet}
  </Loaded>
</Page>
