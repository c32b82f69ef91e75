<script lang="ts">
/** A short list under its label, or nothing if it is empty. */
let { label, items = [] }: { label: string; items?: string[] } = $props();
</script>

{#if items.length > 0}
  <div>
    <p class="muted small">{label}</p>
    <ul>
      {#each items as item}
        <li>{item}</li>
      {/each}
    </ul>
  </div>
{/if}

<style>
ul {
  padding-left: 18px;
  list-style: disc;
}
</style>
