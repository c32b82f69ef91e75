<script lang="ts">
import type { Snippet } from 'svelte';

interface Props {
  label: string;
  heads: string[];
  /** How many columns, from the left, hold words. The rest hold figures. */
  wordColumns?: 1 | 2 | 4;
  /** The rows: a `th` that names each, then its figures. */
  children: Snippet;
}

/** A table to read rather than to pick from. It scrolls where it has no room. */
let { label, heads, wordColumns = 1, children }: Props = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
<!-- biome-ignore lint/a11y/noNoninteractiveTabindex: as above -->
<div tabindex="0">
  <table aria-label={label} data-words={wordColumns}>
    <thead>
      <tr>
        {#each heads as head}
          <th scope="col">{head}</th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {@render children()}
    </tbody>
  </table>
</div>

<style>
div {
  position: relative;
  max-height: var(--most-height, none);
  overflow: auto;
  outline-offset: -2px;
}

table {
  width: 100%;
  border-collapse: collapse;
  font-variant-numeric: tabular-nums;
  overflow-wrap: normal;
}

table :global(:is(th, td)) {
  padding: 6px 7px;
  text-align: right;
  white-space: nowrap;
}

table :global(tr > :first-child) {
  white-space: normal;
  padding-left: var(--edge, 14px);
  text-align: left;
}

table[data-words="2"] :global(tr > :nth-child(-n + 2)),
table[data-words="4"] :global(tr > :nth-child(-n + 4)) {
  text-align: left;
  white-space: normal;
}

table :global(tr > :last-child) {
  padding-right: var(--edge, 14px);
}

thead th {
  position: sticky;
  top: 0;
  background: var(--sunken);
  color: var(--muted);
  font-size: var(--small);
  font-weight: 560;
}

tbody :global(tr) {
  border-top: 1px solid var(--line);
  break-inside: avoid;
}

tbody :global(th) {
  min-width: 110px;
  font-variant-numeric: normal;
  font-weight: inherit;
  overflow-wrap: anywhere;
  white-space: normal;
}
</style>
