<script lang="ts">
import { page } from '$app/state';

const title = $derived(page.status === 404 ? 'There is no such page' : 'This page failed to load');
</script>

<svelte:head><title>{title} · Lendgraph</title></svelte:head>

<main>
  <h1>{title}</h1>
  <a href="/applications" data-sveltekit-reload>Go to the applications</a>
</main>

<style>
main {
  display: grid;
  place-content: center;
  gap: 8px;
  min-height: 80dvh;
  text-align: center;
}
</style>
