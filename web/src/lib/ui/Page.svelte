<script lang="ts">
import type { Snippet } from 'svelte';

interface Props {
  title: string;
  badge?: Snippet;
  summary?: Snippet;
  actions?: Snippet;
  children: Snippet;
}

let { title, badge, summary, actions, children }: Props = $props();
</script>

<svelte:head><title>{title} · Lendgraph</title></svelte:head>

<div class="stack">
  <header>
    <div class="heading">
      <div class="row">
        <h1>{title}</h1>
        {@render badge?.()}
      </div>
      {#if summary}
        <p class="muted">{@render summary()}</p>
      {/if}
    </div>
    {#if actions}
      <div class="row">{@render actions()}</div>
    {/if}
  </header>
  {@render children()}
</div>

<style>
header {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  justify-content: space-between;
  gap: 10px 16px;
}

.heading {
  min-width: 0;
  overflow-wrap: anywhere;
}
</style>
