<script lang="ts">
import { page } from '$app/state';
import ProductPage from './ProductPage.svelte';
</script>

{#key page.params.product}
  <ProductPage key={page.params.product ?? ''} />
{/key}
