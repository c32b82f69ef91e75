<script lang="ts">
import { Products } from '#lib/api/fragments.ts';
import { Query } from '#lib/api/query.svelte.ts';
import Empty from '#lib/ui/Empty.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import Page from '#lib/ui/Page.svelte';
import ProductPicker from '#lib/ui/ProductPicker.svelte';
import { goto } from '$app/navigation';
import { page } from '$app/state';
import ProductLive from './ProductLive.svelte';

const catalog = new Query(Products, () => ({}));
</script>

<Page title="Live view">
  <Loaded query={catalog}>
    {#snippet children({ products })}
      {@const key = page.params.product ?? products[0]?.key}
      {#if key}
        <ProductPicker
          {products}
          picked={key}
          onpick={(picked) => goto(`/live/${picked}`, { reset: false })}
        />
        {#key key}
          <ProductLive {key} />
        {/key}
      {:else}
        <Empty title="There are no products yet" />
      {/if}
    {/snippet}
  </Loaded>
</Page>
