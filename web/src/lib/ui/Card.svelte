<script lang="ts">
import type { Snippet } from 'svelte';

interface Props {
  title: string;
  /** Shown at the right of the title. */
  aside?: Snippet;
  /** For content that reaches the edges, such as a table. */
  flush?: boolean;
  children: Snippet;
}

let { title, aside, flush = false, children }: Props = $props();
const id = $props.id();
</script>

<section aria-labelledby={id}>
  <header>
    <h2 {id}>{title}</h2>
    <div class="row">{@render aside?.()}</div>
  </header>
  <div class={{ body: !flush }}>{@render children()}</div>
</section>

<style>
section {
  min-width: 0;
  overflow: clip;
  border: 1px solid var(--line);
  border-radius: 8px;
  background: var(--surface);
}

header {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  justify-content: space-between;
  gap: 4px 12px;
  min-height: 42px;
  padding: 6px 14px;
  border-bottom: 1px solid var(--line);
}

.body {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 12px;
  padding: 12px 14px 14px;
  overflow-wrap: anywhere;
}
</style>
