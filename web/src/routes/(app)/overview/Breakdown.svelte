<script lang="ts">
import Card from '#lib/ui/Card.svelte';
import { hrefWith, setParams } from '#lib/ui/url-state.ts';
import { DIMENSIONS, dimensionInUrl, NOT_GIVEN } from './filters.ts';
import GroupTable from './GroupTable.svelte';
import type { Overview } from './operations.ts';

let { groups }: { groups: Overview['groups'] } = $props();

const dimension = $derived(dimensionInUrl());

/** A group's name, and the address of the overview of it alone. */
function named({ product, policyVersion, jurisdiction, channel }: (typeof groups)[number]) {
  if (policyVersion) {
    const name = `${policyVersion.product.name}, version ${policyVersion.number}`;
    return { name, href: hrefWith({ version: policyVersion.id }) };
  }
  if (product) return { name: product.name, href: hrefWith({ product: product.key }) };
  const value = jurisdiction ?? channel;
  const filter = jurisdiction === null ? 'channel' : 'jurisdiction';
  return { name: value || 'Not given', href: hrefWith({ [filter]: value || NOT_GIVEN }) };
}
</script>

<Card title="Breakdown" flush>
  {#snippet aside()}
    {#each DIMENSIONS as { value, label } (label)}
      <button
        type="button"
        class={['button compact', { quiet: value !== dimension.value }]}
        aria-pressed={value === dimension.value}
        onclick={() => setParams({ by: value })}
      >
        {label}
      </button>
    {/each}
  {/snippet}
  <GroupTable
    label="By {dimension.label.toLowerCase()}"
    head={dimension.label}
    rows={groups.map((group) => ({ ...group, ...named(group) }))}
  />
</Card>
