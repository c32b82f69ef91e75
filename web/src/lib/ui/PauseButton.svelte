<script lang="ts">
import Icon from './Icon.svelte';

let { query }: { query: { isPaused: boolean } } = $props();

function toggle(): void {
  query.isPaused = !query.isPaused;
}
</script>

<button type="button" class={['button compact', { quiet: !query.isPaused }]} onclick={toggle}>
  <Icon name={query.isPaused ? 'play' : 'pause'} size={12} />
  {query.isPaused ? 'Resume updates' : 'Pause updates'}
</button>
