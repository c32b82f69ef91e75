<script lang="ts">
import { getSession } from '#lib/api/session.svelte.ts';
import Empty from '#lib/ui/Empty.svelte';
import Page from '#lib/ui/Page.svelte';
import AuditBrowser from './AuditBrowser.svelte';
import LogStatus from './LogStatus.svelte';

const session = getSession();
</script>

<Page title="Audit log">
  {#if session.may('INSPECT')}
    <LogStatus />
    <AuditBrowser />
  {:else}
    <Empty title="Only the lender's staff can read the audit log" />
  {/if}
</Page>
