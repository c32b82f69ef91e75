<script lang="ts">
import { Query } from '#lib/api/query.svelte.ts';
import { getSession } from '#lib/api/session.svelte.ts';
import Empty from '#lib/ui/Empty.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import Page from '#lib/ui/Page.svelte';
import ProductPicker from '#lib/ui/ProductPicker.svelte';
import { param, setParams } from '#lib/ui/url-state.ts';
import ApplicationForm from './ApplicationForm.svelte';
import { ProductForms } from './operations.ts';

const session = getSession();
const forms = new Query(ProductForms, () => ({}));
</script>

<Page title="New application">
  {#if session.may('SUBMIT')}
    <Loaded query={forms}>
      {#snippet children({ products })}
        {@const product = products.find(({ key }) => key === param('product')) ?? products[0]}
        {#if product}
          <ProductPicker
            {products}
            picked={product.key}
            onpick={(key) => setParams({ product: key })}
          />
          {#key product.key}
            <ApplicationForm {product} />
          {/key}
        {:else}
          <Empty title="There are no products yet" />
        {/if}
      {/snippet}
    </Loaded>
  {:else}
    <Empty title="Your role cannot submit applications" />
  {/if}
</Page>
