<script lang="ts">
import { Products } from '#lib/api/fragments.ts';
import { Query } from '#lib/api/query.svelte.ts';
import Empty from '#lib/ui/Empty.svelte';
import FilterBar from '#lib/ui/FilterBar.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import Page from '#lib/ui/Page.svelte';
import { hrefWith, param } from '#lib/ui/url-state.ts';
import ProductScreen from './ProductScreen.svelte';

const query = new Query(Products, () => ({}));
</script>

<Page title="Fair lending">
  {#snippet summary()}
    Approval rates by monitoring field. Each look is recorded in the audit log.
  {/snippet}
  <Loaded {query}>
    {#snippet children({ products })}
      {@const options = products.map(({ key, name }) => ({ value: key, label: name }))}
      {@const product = products.find(({ key }) => key === param('product'))}
      <FilterBar
        filters={[
          { name: 'product', label: 'Product', options, unset: 'Choose…' },
          { name: 'from', label: 'Applied from', type: 'date' },
          { name: 'to', label: 'Applied to', type: 'date' },
        ]}
      />
      {#if product}
        {#key product.key}
          <ProductScreen product={product.key} />
        {/key}
      {:else}
        <Empty title="Choose a product to screen">
          <div class="row">
            {#each products as { key, name } (key)}
              <a class="button" href={hrefWith({ product: key })}>{name}</a>
            {/each}
          </div>
        </Empty>
      {/if}
    {/snippet}
  </Loaded>
</Page>

<style>
.row {
  justify-content: center;
  margin-top: 8px;
}

a {
  white-space: normal;
  overflow-wrap: anywhere;
}
</style>
