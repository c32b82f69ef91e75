<script lang="ts" module>
import type { Snippet } from 'svelte';

export interface Column<Row> {
  title: string;
  cell: Snippet<[Row]>;
  width?: string;
  isNumber?: boolean;
  /** Left out unless the table has this much room. */
  needs?: 'medium' | 'wide';
}

/** The row that `j` and `k` have reached, for a page's own shortcuts. */
export function focusedRow<Row extends { id: string }>(rows: Row[]): Row | undefined {
  const id = document.activeElement?.closest('tr')?.dataset.row;
  return rows.find((row) => row.id === id);
}
</script>

<script lang="ts" generics="Row extends { id: string }">
import { useKeys } from '../shell/keys.svelte.ts';

interface Props {
  label: string;
  /** A link or button of the class `opens-row`, in any cell, stands for its whole row. */
  columns: Column<Row>[];
  rows: Row[];
  pickedId?: string;
  isStale?: boolean;
}

let { label, columns, rows, pickedId, isStale = false }: Props = $props();

/** Through all of the page's tables, as only one of them gets the key. */
function move(by: number): void {
  const openers = [...document.querySelectorAll<HTMLElement>('main .opens-row')];
  const at = openers.findIndex((it) => it.closest('tr')?.contains(document.activeElement));
  openers[at < 0 ? 0 : at + by]?.focus();
}

useKeys([
  { keys: 'j', does: 'Next row', run: () => move(1) },
  { keys: 'k', does: 'Previous row', run: () => move(-1) },
]);
</script>

<div class="frame">
  <table aria-label={label} aria-busy={isStale}>
    <thead>
      <tr>
        {#each columns as { title, width, isNumber, needs } (title)}
          <th scope="col" class={[needs, { number: isNumber }]} style:width>{title}</th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as row (row.id)}
        <tr data-row={row.id} class={{ picked: row.id === pickedId }}>
          {#each columns as { title, cell, isNumber, needs } (title)}
            <td class={[needs, { number: isNumber }]}>{@render cell(row)}</td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
.frame {
  container-type: inline-size;
}

table {
  width: 100%;
  border-collapse: collapse;
  table-layout: fixed;
}

table[aria-busy="true"] {
  opacity: 0.6;
  transition: opacity 0s 0.2s;
}

th,
td {
  height: 36px;
  padding: 0 7px;
  overflow: hidden;
  text-align: left;
  text-overflow: ellipsis;
  white-space: nowrap;
}

:is(th, td):first-child {
  padding-left: 14px;
}

:is(th, td):last-child {
  padding-right: 14px;
}

th {
  height: 32px;
  background: var(--sunken);
  color: var(--muted);
  font-size: var(--small);
  font-weight: 560;
}

.number {
  padding-right: 14px;
  font-variant-numeric: tabular-nums;
  text-align: right;
}

tbody tr {
  position: relative;
  border-top: 1px solid var(--line);
}

tbody tr:hover {
  background: var(--hover);
}

tbody tr.picked {
  background: var(--accent-soft);
}

td :global(.opens-row) {
  padding: 0;
  border: 0;
  outline: 0;
  background: none;
  color: inherit;
  font-weight: 540;
  text-decoration: none;
  cursor: pointer;
}

td :global(.opens-row::after) {
  content: "";
  position: absolute;
  inset: 0;
}

td :global(.opens-row:focus-visible::after) {
  outline: 2px solid var(--accent);
  outline-offset: -2px;
}

/* Lifted above the row's link, to keep their own hover and click. */
td :global(:is(time, a:not(.opens-row), .button)) {
  position: relative;
}

/* Stands in for the columns that a narrow table leaves out. */
td :global(.brief) {
  display: none;
  overflow: hidden;
  text-overflow: ellipsis;
}

@container (width < 900px) {
  .wide {
    display: none;
  }
}

@container (width < 560px) {
  .medium {
    display: none;
  }

  td :global(.brief) {
    display: block;
  }

  th,
  td {
    padding: 6px 0 6px 14px;
  }
}
</style>
