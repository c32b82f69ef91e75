<script lang="ts">
import { now } from '../ui/clock.ts';
import Time from '../ui/Time.svelte';

let { at }: { at: string } = $props();

const SOON_MS = 3_600_000;
const leftMs = $derived(Date.parse(at) - now());
</script>

<span data-tone={leftMs < 0 ? 'bad' : leftMs < SOON_MS ? 'warn' : undefined}>
  {leftMs < 0 ? 'Was due' : 'Due'} <Time {at} />
</span>

<style>
[data-tone] {
  color: var(--tone);
  font-weight: 560;
}
</style>
