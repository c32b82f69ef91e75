<script lang="ts">
import { getApi, messageOf } from '#lib/api/api.ts';
import Errors from '#lib/ui/Errors.svelte';
import { scrollIntoView } from './file.ts';
import { RevealEntries } from './operations.ts';
import { formatAmount } from './words.ts';

/** `source` marks the entry that stands there. */
let { id, source }: { id: string; source: string | undefined } = $props();

const api = getApi();
const revealing = $derived(api.mutate(RevealEntries, { id }));
</script>

{#await revealing}
  <p class="muted" role="status">Loading…</p>
{:then { documentEntriesReveal: { entries, userErrors } }}
  <Errors errors={userErrors} />
  <table aria-label="Entries">
    <thead>
      <tr>
        <th scope="col">Source</th>
        <th scope="col">Date</th>
        <th scope="col">Description</th>
        <th scope="col" class="figure">Amount</th>
        <th scope="col" class="figure">Balance</th>
      </tr>
    </thead>
    <tbody>
      {#each entries ?? [] as entry}
        {@const isMarked = entry.source === source}
        <tr aria-current={isMarked} {@attach isMarked && scrollIntoView}>
          <td class="muted">{entry.source}</td>
          <td>{entry.date}</td>
          <td class="words">{entry.description}</td>
          <td class="figure">{formatAmount(entry.amount) || 'Not known'}</td>
          <td class="figure">{formatAmount(entry.balance)}</td>
        </tr>
      {/each}
    </tbody>
  </table>
{:catch error}
  <Errors errors={[{ message: messageOf(error) }]} />
{/await}

<style>
table {
  width: 100%;
  border-collapse: collapse;
  background: var(--surface);
}

p,
th,
td {
  padding: 6px 14px;
  text-align: left;
  vertical-align: top;
  white-space: nowrap;
}

th {
  position: sticky;
  top: 0;
  background: var(--sunken);
  color: var(--muted);
  font-size: var(--small);
  font-weight: 560;
}

td {
  border-block: 1px solid var(--line);
}

.words {
  width: 100%;
  min-width: 160px;
  white-space: normal;
}

.figure {
  text-align: right;
}

[aria-current="true"] {
  background: var(--accent-soft);
}
</style>
