<script lang="ts">
import { Query } from '#lib/api/query.svelte.ts';
import FileField from '#lib/files/FileField.svelte';
import { Reading } from '#lib/files/reading.svelte.ts';
import { Upload } from '#lib/files/upload.svelte.ts';
import Card from '#lib/ui/Card.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import Page from '#lib/ui/Page.svelte';
import ProductPicker from '#lib/ui/ProductPicker.svelte';
import { param, setParams } from '#lib/ui/url-state.ts';
import ImportForm from './ImportForm.svelte';
import ImportTable from './ImportTable.svelte';
import { ImportChoices, type Mapping } from './operations.ts';
import SavedMappings from './SavedMappings.svelte';

const choices = new Query(ImportChoices, () => ({}));
const upload = new Upload('/api/import-uploads');
let reading = $state.raw(new Reading());
let mappingId = $state<string | null>(null);

function pick(product: string, mapping?: Mapping): void {
  reading = new Reading(mapping?.reading);
  mappingId = mapping?.id ?? null;
  setParams({ product });
}
</script>

<Page title="Import">
  {#snippet summary()}
    Each row of a file becomes an application. Importing the same file again submits no row twice.
  {/snippet}
  <Loaded query={choices}>
    {#snippet children({ products, importMappings })}
      {@const product =
        (products.find(({ key }) => key === param('product')) ?? products[0])?.key ?? ''}
      <Card title="New import">
        <div class="columns" style:--columns="1fr 1fr 1fr">
          <FileField {upload} hint="It is stored encrypted, and deleted when the import ends." />
          <ProductPicker {products} picked={product} onpick={(key) => pick(key)} />
          <SavedMappings
            mappings={importMappings}
            pickedId={mappingId}
            {product}
            reading={upload.id ? reading : null}
            onpick={(mapping) => pick(mapping?.productKey ?? product, mapping)}
            onchange={(id) => {
              mappingId = id;
              choices.refresh();
            }}
          />
        </div>
      </Card>
      {#if upload.id && upload.file}
        {#key [upload.id, product, reading]}
          <ImportForm {product} uploadId={upload.id} fileName={upload.file.name} bind:reading />
        {/key}
      {:else}
        <ImportTable {products} />
      {/if}
    {/snippet}
  </Loaded>
</Page>
