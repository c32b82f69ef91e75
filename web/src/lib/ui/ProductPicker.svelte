<script lang="ts">
import Field from './Field.svelte';

interface Props {
  products: { key: string; name: string; description: string | null }[];
  picked: string;
  onpick(key: string): void;
}

let { products, picked, onpick }: Props = $props();
</script>

<Field label="Product" hint={products.find(({ key }) => key === picked)?.description}>
  {#snippet children(control)}
    <select {...control} value={picked} onchange={(event) => onpick(event.currentTarget.value)}>
      {#each products as { key, name } (key)}
        <option value={key}>{name}</option>
      {/each}
    </select>
  {/snippet}
</Field>

<style>
select {
  max-width: 366px;
}
</style>
