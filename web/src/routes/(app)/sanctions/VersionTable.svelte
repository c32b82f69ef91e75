<script lang="ts">
import { formatCount } from '#lib/format/numbers.ts';
import { formatDate } from '#lib/format/times.ts';
import { humanize } from '#lib/format/words.ts';
import { versionName } from '#lib/sanctions/words.ts';
import Badge from '#lib/ui/Badge.svelte';
import Table from '#lib/ui/Table.svelte';
import Time from '#lib/ui/Time.svelte';
import type { List } from './operations.ts';

let { label, rows, onretire }: { label: string; rows: List[]; onretire?(list: List): void } =
  $props();
</script>

{#snippet name(list: List)}
  {versionName(list)}
  {#if list.publishedOn}
    <span class="muted">· published {formatDate(list.publishedOn)}</span>
  {/if}
{/snippet}
{#snippet files({ files }: List)}
  <span title={files.map((it) => `${it.name}: SHA-256 ${it.sha256}`).join('\n')}>
    {files.map((it) => it.name).join(', ')}
  </span>
{/snippet}
{#snippet entries({ entryCount }: List)}
  {formatCount(entryCount)}
{/snippet}
{#snippet aliases({ aliasCount }: List)}
  {formatCount(aliasCount)}
{/snippet}
{#snippet loaded({ loadedAt, loadedBy }: List)}
  <Time at={loadedAt} /> <span class="muted">by {loadedBy.name}</span>
{/snippet}
{#snippet status(list: List)}
  <Badge word={humanize(list.status)} tone={list.endedAt ? 'neutral' : 'good'} />
  {#if list.endedAt}
    <span class="muted"><Time at={list.endedAt} /></span>
  {:else if onretire}
    <button
      type="button"
      class="button compact quiet"
      aria-label="Retire {list.name}"
      onclick={() => onretire(list)}
    >
      Retire…
    </button>
  {/if}
{/snippet}

<Table
  {label}
  {rows}
  columns={[
    { title: 'List', cell: name },
    { title: 'Files', cell: files, width: '170px', needs: 'wide' },
    { title: 'Entries', cell: entries, width: '80px', isNumber: true, needs: 'medium' },
    { title: 'Aliases', cell: aliases, width: '80px', isNumber: true, needs: 'wide' },
    { title: 'Loaded', cell: loaded, width: '220px', needs: 'medium' },
    { title: 'Status', cell: status, width: '190px' },
  ]}
/>
