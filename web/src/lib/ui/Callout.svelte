<script lang="ts">
import type { Snippet } from 'svelte';
import type { Tone } from '../format/status.ts';

interface Props {
  tone: Tone;
  role?: 'alert' | 'status';
  children: Snippet;
}

let { tone, role, children }: Props = $props();
</script>

<div data-tone={tone} {role}>{@render children()}</div>

<style>
div {
  padding: 8px 12px;
  border: 1px solid color-mix(in srgb, var(--tone) 25%, transparent);
  border-radius: var(--radius);
  background: var(--tone-soft);
  overflow-wrap: anywhere;
}
</style>
