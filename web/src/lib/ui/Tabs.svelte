<script lang="ts">
interface Props {
  label: string;
  tabs: { name: string; href: string; isCurrent: boolean }[];
}

let { label, tabs }: Props = $props();
</script>

<nav aria-label={label}>
  {#each tabs as { name, href, isCurrent } (name)}
    <a {href} aria-current={isCurrent ? 'page' : undefined} data-sveltekit-reset="false">{name}</a>
  {/each}
</nav>

<style>
nav {
  display: flex;
  flex-wrap: wrap;
  gap: 0 20px;
  margin-top: -6px;
  border-bottom: 1px solid var(--line);
}

nav a {
  margin-bottom: -1px;
  padding: 7px 1px;
  border-bottom: 2px solid transparent;
  color: var(--muted);
  font-weight: 540;
  text-decoration: none;
}

nav a:hover,
nav a[aria-current] {
  color: var(--text);
}

nav a[aria-current] {
  border-color: var(--accent);
}

@container page (width < 480px) {
  nav {
    justify-content: space-between;
    column-gap: 4px;
    font-size: var(--small);
  }
}
</style>
