<script lang="ts">
import Badge from '#lib/ui/Badge.svelte';
import Card from '#lib/ui/Card.svelte';
import { Opened } from '#lib/ui/opened.svelte.ts';
import Table from '#lib/ui/Table.svelte';
import Time from '#lib/ui/Time.svelte';
import { param, setParams } from '#lib/ui/url-state.ts';
import type { Product, Version } from './operations.ts';
import RollBackDialog from './RollBackDialog.svelte';
import VersionText from './VersionText.svelte';

let { product, mayEdit, onchange }: { product: Product; mayEdit: boolean; onchange(): void } =
  $props();

const versions = $derived(product.policyVersions);
const live = $derived(product.policyVersion);
const numbered = (name: string) => versions.find(({ number }) => String(number) === param(name));
const picked = $derived(numbered('version') ?? live);
const against = $derived(numbered('against'));
const others = $derived(versions.filter(({ id }) => id !== picked.id));
const rollBack = new Opened<{ id: string; number: number }>();

function pick({ number }: Version): void {
  setParams({
    version: String(number),
    against: against?.number === number ? null : param('against'),
  });
}

function originOf({ hash, number, isShipped }: Version): string {
  const first = versions.findLast((it) => it.hash === hash);
  if (first && first.number < number) return `Restores version ${first.number}`;
  return isShipped ? 'Shipped with Lendgraph' : 'Your own';
}
</script>

{#snippet name(row: Version)}
  <button
    type="button"
    class="opens-row"
    aria-current={row.id === picked.id}
    onclick={() => pick(row)}
  >
    Version {row.number}
  </button>
  {#if row.id === live.id}
    <Badge word="Live" tone="good" />
  {/if}
  <p class="muted small">{originOf(row)}</p>
{/snippet}
{#snippet published(row: Version)}
  <span class="muted"><Time at={row.createdAt} /></span>
{/snippet}

<div class="columns">
  <Card title="Versions" flush>
    <Table
      label="Versions"
      rows={versions}
      pickedId={picked.id}
      columns={[
        { title: 'Version', cell: name },
        { title: 'Published', cell: published, width: '112px', isNumber: true },
      ]}
    />
  </Card>
  <Card
    title={against
      ? `From version ${against.number} to version ${picked.number}`
      : `Text of version ${picked.number}`}
    flush
  >
    {#snippet aside()}
      {#if others.length > 0}
        <select
          aria-label="Compare with"
          value={String(against?.number ?? '')}
          onchange={(event) => setParams({ against: event.currentTarget.value })}
        >
          <option value="">Compare with…</option>
          {#each others as { number } (number)}
            <option value={String(number)}>Against version {number}</option>
          {/each}
        </select>
      {/if}
      {#if mayEdit && picked.hash !== live.hash}
        <button type="button" class="button compact" onclick={() => rollBack.open(picked)}>
          Roll back to this
        </button>
      {/if}
    {/snippet}
    {#key `${picked.id} ${against?.id}`}
      <VersionText id={picked.id} againstId={against?.id} />
    {/key}
  </Card>
</div>

{#if rollBack.current}
  <RollBackDialog
    {product}
    to={rollBack.current}
    onclose={rollBack.close}
    ondone={() => {
      rollBack.close();
      onchange();
      setParams({ version: null, against: null });
    }}
  />
{/if}

<style>
.columns {
  --columns: 300px minmax(0, 1fr);
}

select {
  width: auto;
  height: 26px;
  font-size: var(--small);
}
</style>
