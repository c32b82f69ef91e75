<script lang="ts">
import { afterNavigate, goto } from '$app/navigation';
import { page } from '$app/state';
import { Action } from '../api/action.svelte.ts';
import { getSession } from '../api/session.svelte.ts';
import { humanize } from '../format/words.ts';
import Errors from '../ui/Errors.svelte';
import Icon from '../ui/Icon.svelte';
import Brand from './Brand.svelte';
import { useKeys } from './keys.svelte.ts';
import { SECTIONS, type Section } from './sections.ts';
import { switchTheme } from './theme.ts';

let { onhelp }: { onhelp(): void } = $props();

const session = getSession();
const signOut = new Action();
const sections = SECTIONS.filter(({ needs }) => !needs || session.may(needs));
let isOpen = $state(false);

function isCurrent({ href, owns }: Section): boolean {
  const path: string = page.url.pathname;
  return path === href || (!!owns && path.startsWith(owns));
}

afterNavigate(() => {
  isOpen = false;
});
useKeys(sections.map(({ keys, label, href }) => ({ keys, does: label, run: () => goto(href) })));
</script>

<header>
  <div class="top">
    <Brand />
    <button
      type="button"
      class="button quiet menu"
      aria-expanded={isOpen}
      onclick={() => {
        isOpen = !isOpen;
      }}
    >
      <Icon name="menu" />Menu
    </button>
  </div>
  <div class={['panel', { open: isOpen }]}>
    <nav aria-label="Main">
      {#each sections as section (section.href)}
        {#if section.heading}
          <p class="heading muted small">{section.heading}</p>
        {/if}
        <a class="item" href={section.href} aria-current={isCurrent(section) ? 'page' : undefined}>
          <Icon name={section.icon} />{section.label}
        </a>
      {/each}
    </nav>
    <div>
      <a
        class="item"
        href="/account"
        aria-current={page.url.pathname === '/account' ? 'page' : undefined}
      >
        <Icon name="person" />Your account
      </a>
      <button type="button" class="item" onclick={onhelp}><Icon name="keyboard" />Shortcuts</button>
      <button type="button" class="item" onclick={switchTheme}>
        <Icon name="theme" />Switch theme
      </button>
      <button type="button" class="item" onclick={() => signOut.run(() => session.signOut())}>
        <Icon name="exit" />Sign out
      </button>
      <Errors errors={signOut.errors} />
      <p class="viewer" title={session.viewer?.email}>
        <strong>{session.viewer?.name}</strong>
        <span class="muted small">{humanize(session.viewer?.role ?? '')}</span>
      </p>
    </div>
  </div>
</header>

<style>
header {
  position: sticky;
  top: 0;
  display: grid;
  grid-template: auto 1fr / minmax(0, 1fr);
  height: 100dvh;
  overflow-y: auto;
  border-right: 1px solid var(--line);
  background: var(--surface);
}

.top {
  display: flex;
  align-items: center;
  justify-content: space-between;
  height: 60px;
  padding: 0 4px 0 16px;
}

.menu {
  display: none;
}

.panel {
  display: grid;
  align-content: space-between;
  gap: 12px;
  padding: 4px 8px 12px;
}

.item {
  display: flex;
  align-items: center;
  gap: 10px;
  width: 100%;
  height: 34px;
  padding: 0 10px;
  border: 0;
  border-radius: var(--radius);
  background: none;
  color: var(--muted);
  font-weight: 520;
  text-decoration: none;
  cursor: pointer;
}

.item:hover {
  background: var(--hover);
  color: var(--text);
}

.item[aria-current] {
  background: var(--accent-soft);
  color: var(--accent);
}

.heading {
  padding: 16px 10px 4px;
}

.viewer {
  display: grid;
  margin-top: 8px;
  padding: 12px 10px 0;
  border-top: 1px solid var(--line);
  overflow-wrap: anywhere;
}

@media (width < 860px) {
  header {
    position: static;
    height: auto;
    border-right: 0;
    border-bottom: 1px solid var(--line);
  }

  .top {
    height: 48px;
  }

  .menu {
    display: inline-flex;
  }

  .panel:not(.open) {
    display: none;
  }
}
</style>
