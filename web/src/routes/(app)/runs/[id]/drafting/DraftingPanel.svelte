<script lang="ts">
import { getSession } from '#lib/api/session.svelte.ts';
import type { PanelProps } from '../panel.ts';
import DraftList from './DraftList.svelte';

let { application, changeCount }: PanelProps = $props();

const session = getSession();
</script>

{#if session.may('INSPECT') && application.assessment}
  <DraftList {application} {changeCount} />
{/if}
