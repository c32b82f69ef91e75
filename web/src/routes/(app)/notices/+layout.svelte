<script lang="ts">
import { getSession } from '#lib/api/session.svelte.ts';
import { KINDS } from '#lib/notices/words.ts';
import Page from '#lib/ui/Page.svelte';
import Tabs from '#lib/ui/Tabs.svelte';
import { page } from '$app/state';
import { pathOfTemplate } from './templates/paths.ts';

let { children } = $props();

const TABS = [
  { name: 'List', href: '/notices' },
  { name: "Lender's details", href: '/notices/lender' },
  ...Object.entries(KINDS).map(([kind, name]) => ({
    name: `${name} template`,
    href: pathOfTemplate(kind),
  })),
];
const session = getSession();
</script>

<Page title="Notices">
  {#if session.may('INSPECT')}
    <Tabs
      label="Parts of the notices"
      tabs={TABS.map((it) => ({ ...it, isCurrent: it.href === page.url.pathname }))}
    />
  {/if}
  {@render children()}
</Page>
