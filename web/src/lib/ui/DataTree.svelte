<script lang="ts">
import { formatPlain, humanize, isRecord } from '../format/words.ts';
import DataTree from './DataTree.svelte';

interface Props {
  value: unknown;
  omit?: string[];
  /** For data that is not Lendgraph's own, whose codes and shapes mean nothing here. */
  isVerbatim?: boolean;
}

/** Shows any JSON value as labelled facts, less the keys in `omit`. */
let { value, omit = [], isVerbatim = false }: Props = $props();

/** The value in one line, or null if it needs a tree. A reason and a reading each fit a line. */
function toLine(item: unknown): string | null {
  if (Array.isArray(item)) return item.some(isRecord) ? null : formatPlain(item.map(toLine));
  if (isVerbatim && isRecord(item)) return Object.keys(item).length === 0 ? 'None' : null;
  if (isVerbatim) return formatPlain(item);
  if (typeof item === 'string' && /^([A-Z][A-Z_]{3,}|__end__)$/.test(item)) return humanize(item);
  if (!isRecord(item)) return formatPlain(item);
  if ('code' in item && 'text' in item) return String(item.text);
  if ('format' in item && 'value' in item) return `${item.label} ${formatPlain(item.value)}`;
  return Object.keys(item).length === 0 ? 'None' : null;
}

const line = $derived(toLine(value));
</script>

{#if line !== null}
  {line}
{:else if isRecord(value)}
  <dl class="facts">
    {#each Object.entries(value).filter(([key]) => !omit.includes(key)) as [key, item] (key)}
      <div class={{ nested: toLine(item) === null }}>
        <dt>{humanize(key)}</dt>
        <dd><DataTree value={item} {omit} {isVerbatim} /></dd>
      </div>
    {/each}
  </dl>
{:else if Array.isArray(value)}
  <ul>
    {#each value as item}
      <li><DataTree value={item} {omit} {isVerbatim} /></li>
    {/each}
  </ul>
{/if}

<style>
.facts > .nested {
  display: block;
}

.nested > dd {
  max-width: none;
  margin-top: 2px;
  padding-left: 10px;
  border-left: 2px solid var(--line);
  text-align: left;
}

li + li {
  margin-top: 4px;
  padding-top: 4px;
  border-top: 1px solid var(--line);
}
</style>
