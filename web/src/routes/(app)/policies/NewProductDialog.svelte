<script lang="ts">
import { Action, type UserError } from '#lib/api/action.svelte.ts';
import { getApi } from '#lib/api/api.ts';
import FormDialog from '#lib/ui/FormDialog.svelte';
import SelectField from '#lib/ui/SelectField.svelte';
import TextField from '#lib/ui/TextField.svelte';
import { startDraft } from './drafts.ts';
import { LiveText, type ProductRow } from './operations.ts';
import { keyFor, renamed, STARTER } from './starter.ts';

let { products, onclose }: { products: ProductRow[]; onclose(): void } = $props();

const api = getApi();
const action = new Action();
let name = $state('');
let key = $derived(keyFor(name));
let origin = $state('');

async function send(): Promise<UserError[]> {
  const product = key.trim();
  if (!name.trim()) return [{ field: ['name'], message: 'Give the product a name.' }];
  // The API would take this as a draft that replaces that product's policy.
  const taken = products.find((it) => it.key === product);
  if (taken) return [{ field: ['product'], message: `${taken.name} already has this key.` }];
  const copied = origin ? await api.query(LiveText, { key: origin }) : null;
  const source = copied?.product?.policyVersion.source ?? STARTER;
  return startDraft(api, product, renamed(source, product, name.trim()));
}
</script>

<FormDialog
  title="New product"
  verb="Start the draft"
  {action}
  paths={['name', 'product']}
  {send}
  {onclose}
>
  <TextField label="Name" bind:value={name} error={action.errorAt('name', 'Name')} />
  <TextField
    label="Key"
    bind:value={key}
    hint="What partners call it in the API. It cannot be changed later."
    error={action.errorAt('product', 'The key')}
  />
  <SelectField
    label="Start from"
    bind:value={origin}
    hint="It takes no applications until its draft is published."
    options={[
      { value: '', label: 'A short starter policy' },
      ...products.map((it) => ({ value: it.key, label: `A copy of ${it.name}` })),
    ]}
  />
</FormDialog>
