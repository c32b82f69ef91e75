<script lang="ts">
import { humanize } from '../format/words.ts';
import Badge from '../ui/Badge.svelte';
import Empty from '../ui/Empty.svelte';
import { Opened } from '../ui/opened.svelte.ts';
import Table from '../ui/Table.svelte';
import Time from '../ui/Time.svelte';
import KeyDialog from './KeyDialog.svelte';
import { standingOfKey } from './key-standing.ts';
import type { Key } from './operations.ts';

interface Props {
  rows: Key[];
  /** What to say in place of no rows. The table stays mounted, so that a new secret stays up. */
  empty: string;
  hasOwners?: boolean;
  isStale: boolean;
  onchange(): void;
}

let { rows, empty, hasOwners = false, isStale, onchange }: Props = $props();
const picked = new Opened<Key>();

function close(): void {
  picked.close();
  onchange();
}
</script>

{#snippet time(at: string | null)}
  <span class="muted"
    >{#if at}
      <Time {at} />
    {:else}
      Never
    {/if}</span
  >
{/snippet}
{#snippet name(key: Key)}
  <button type="button" class="opens-row" onclick={() => picked.open(key)}>{key.name}</button>
  {#if hasOwners}
    <span class="brief muted small">{key.principal.name}</span>
  {/if}
{/snippet}
{#snippet owner({ principal }: Key)}
  {principal.name} <span class="muted">· {humanize(principal.role)}</span>
{/snippet}
{#snippet status(key: Key)}
  <Badge {...standingOfKey(key)} />
{/snippet}
{#snippet used(key: Key)}
  {@render time(key.lastUsedAt)}
{/snippet}
{#snippet expiry(key: Key)}
  {#if !key.revokedAt}
    {@render time(key.expiresAt)}
  {/if}
{/snippet}

{#if rows.length > 0}
  <Table
    label="API keys"
    {rows}
    {isStale}
    pickedId={picked.current?.id}
    columns={[
      { title: 'Key', cell: name },
      ...(hasOwners ? [{ title: 'Acts as', cell: owner, needs: 'medium' as const }] : []),
      { title: 'Status', cell: status, width: '110px' },
      { title: 'Last used', cell: used, width: '110px', isNumber: true, needs: 'medium' },
      { title: 'Expiry', cell: expiry, width: '110px', isNumber: true, needs: 'medium' },
    ]}
  />
{:else}
  <Empty title={empty} />
{/if}
{#if picked.current}
  <KeyDialog key={picked.current} onclose={close} />
{/if}
