<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import { getApi } from '#lib/api/api.ts';
import Card from '#lib/ui/Card.svelte';
import FormDialog from '#lib/ui/FormDialog.svelte';
import { type Product, RollBack } from './operations.ts';
import VersionText from './VersionText.svelte';

interface Props {
  product: Product;
  to: { id: string; number: number };
  ondone(): void;
  onclose(): void;
}

let { product, to, ondone, onclose }: Props = $props();

const api = getApi();
const action = new Action();
const send = async () => (await api.mutate(RollBack, { to: to.id })).policyRollBack.userErrors;
</script>

<FormDialog
  title="Roll {product.name} back to version {to.number}?"
  verb="Roll back now"
  isDestructive
  isWide
  {action}
  {send}
  {ondone}
  {onclose}
>
  <p>
    Its text goes live at once as version {product.policyVersion.number + 1}, with no second
    approval. Applications under way stay on the version that they began with.
  </p>
  <Card title="What changes" flush
    ><VersionText id={to.id} againstId={product.policyVersion.id} /></Card
  >
</FormDialog>
