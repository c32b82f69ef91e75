<script lang="ts">
import type { DiffLine } from './diff.ts';

let { lines }: { lines: DiffLine[] } = $props();

const TAGS = { same: 'span', added: 'ins', removed: 'del' };
const SIGNS = { same: '', added: '+', removed: '−' };
</script>

{#each lines as { kind, text, number }}
  <div class={['line', kind]}>
    <span class="margin">{number}</span>
    <span class="margin">{SIGNS[kind]}</span>
    <svelte:element this={TAGS[kind]} class="text">{text}</svelte:element>
  </div>
{/each}

<style>
.line {
  display: grid;
  grid-template-columns: 42px 18px minmax(0, 1fr);
  font:
    0.78125rem / 1.6 ui-monospace,
    "SF Mono",
    Menlo,
    Consolas,
    monospace;
}

.margin {
  color: var(--muted);
  text-align: right;
  user-select: none;
}

.text {
  padding: 0 10px;
  overflow-wrap: anywhere;
  text-decoration: none;
  white-space: pre-wrap;
}

.added {
  background: var(--good-soft);
}

.removed {
  background: var(--bad-soft);
}
</style>
