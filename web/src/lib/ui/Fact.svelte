<script lang="ts">
import type { Snippet } from 'svelte';

/** One line of a `dl` of the class `facts`. */
let { label, children }: { label: string; children: Snippet } = $props();
</script>

<div>
  <dt>{label}</dt>
  <dd>{@render children()}</dd>
</div>
