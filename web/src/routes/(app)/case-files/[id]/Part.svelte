<script lang="ts">
import type { Snippet } from 'svelte';

let { title, children }: { title: string; children: Snippet } = $props();
const id = $props.id();
</script>

<section aria-labelledby={id}>
  <h2 {id}>{title}</h2>
  {@render children()}
</section>

<style>
/* Plain blocks, because a grid breaks badly across printed pages. */
section {
  padding-top: 24px;
}

h2 {
  padding-bottom: 6px;
  border-bottom: 1px solid var(--line-strong);
  font-size: 1rem;
}

section > :global(* + *) {
  margin-top: 10px;
}

section > :global(h3 + *) {
  margin-top: 4px;
}

section :global(:is(h2, h3)) {
  break-after: avoid;
}

section :global(:is(li, .facts > div)) {
  break-inside: avoid;
}

section :global(.facts > div + div) {
  border-top: 1px solid var(--line);
}
</style>
