<script lang="ts">
import { useKeys } from '#lib/shell/keys.svelte.ts';
import Badge from '#lib/ui/Badge.svelte';
import Icon from '#lib/ui/Icon.svelte';
import type { Playback } from './playback.svelte.ts';

let { playback, total }: { playback: Playback; total: number } = $props();

useKeys([
  { keys: 'p', does: 'Play or pause the replay', run: () => playback.togglePlaying() },
  { keys: '[', does: 'Step back', run: () => playback.move(-1) },
  { keys: ']', does: 'Step forward', run: () => playback.move(1) },
  { keys: '.', does: 'Return to the present', run: () => playback.show(null) },
]);
</script>

{#if playback.step !== null}
  <Badge word="Step {playback.step + 1} of {total}" tone="accent" />
{/if}
<div class="controls">
  <button
    type="button"
    class="button compact quiet"
    aria-label="Step back"
    onclick={() => playback.move(-1)}
  >
    <Icon name="left" size={13} />
  </button>
  <button type="button" class="button compact play" onclick={() => playback.togglePlaying()}>
    <Icon name={playback.isPlaying ? 'pause' : 'play'} size={12} />
    {playback.isPlaying ? 'Pause' : 'Replay'}
  </button>
  <button
    type="button"
    class="button compact quiet"
    aria-label="Step forward"
    onclick={() => playback.move(1)}
  >
    <Icon name="right" size={13} />
  </button>
</div>

<style>
.controls {
  display: flex;
  margin-right: -8px;
}

.play {
  width: 76px;
}
</style>
