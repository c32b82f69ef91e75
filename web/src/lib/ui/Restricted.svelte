<script lang="ts">
import type { Snippet } from 'svelte';
import type { Permission } from '../api/graphql.ts';
import { getSession } from '../api/session.svelte.ts';
import Empty from './Empty.svelte';
import Page from './Page.svelte';

/** Keeps a page, and so its queries, from a role that the server would refuse. */
let { needs, children }: { needs: Permission; children: Snippet } = $props();
const session = getSession();
</script>

{#if session.may(needs)}
  {@render children()}
{:else}
  <Page title="No access">
    <Empty title="Your role cannot open this page"
      ><a href="/applications">Go to the applications</a></Empty
    >
  </Page>
{/if}
