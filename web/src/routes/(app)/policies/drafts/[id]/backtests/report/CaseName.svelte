<script lang="ts">
import { formatCount } from '#lib/format/numbers.ts';
import Time from '#lib/ui/Time.svelte';
import type { Changes } from '../operations.ts';

let { line, application }: Pick<Changes['cases'][number], 'line' | 'application'> = $props();
</script>

{#if application}
  <a href="/runs/{application.run.id}">{application.externalId ?? 'Application'}</a>
  <span class="muted small"><Time at={application.createdAt} /></span>
{:else}
  <span class="figure">Line {formatCount(line ?? 0)}</span>
{/if}
