<script lang="ts">
import type { Snippet } from 'svelte';

interface Props {
  label: string;
  titles: string[];
  /** How many columns, from the left, hold words. The rest hold figures. */
  wordColumns?: number;
  /** Its `tr` elements. */
  children: Snippet;
}

/** A table to read. Unlike a list it has no row to open, and scrolls rather than drop a column. */
let { label, titles, wordColumns = 1, children }: Props = $props();
let room = $state(0);
let width = $state(0);
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<div class="frame" tabindex={width > room + 1 ? 0 : undefined} bind:clientWidth={room}>
  <table aria-label={label} bind:offsetWidth={width}>
    <thead>
      <tr>
        {#each titles as title, index}
          <th scope="col" class={{ figure: index >= wordColumns }}>{title}</th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {@render children()}
    </tbody>
  </table>
</div>

<style>
.frame {
  position: relative;
  overflow-x: auto;
  outline-offset: -2px;
}

table {
  width: 100%;
  border-collapse: collapse;
}

table :global(:is(th, td)) {
  padding: 7px;
  font-weight: inherit;
  text-align: left;
}

table :global(:is(th, td):first-child) {
  padding-left: 14px;
}

table :global(:is(th, td):last-child) {
  padding-right: 14px;
}

table :global(:is(th, td).figure) {
  text-align: right;
}

table thead th {
  background: var(--sunken);
  color: var(--muted);
  font-size: var(--small);
  font-weight: 560;
  white-space: nowrap;
}

tbody :global(tr) {
  border-top: 1px solid var(--line);
}
</style>
