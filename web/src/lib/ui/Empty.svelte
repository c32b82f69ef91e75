<script lang="ts">
import type { Snippet } from 'svelte';

let { title, children }: { title: string; children?: Snippet } = $props();
</script>

<div class="empty">
  <strong>{title}</strong>
  <div class="muted">{@render children?.()}</div>
</div>

<style>
.empty {
  display: grid;
  gap: 4px;
  padding: 48px 16px;
  text-align: center;
}
</style>
