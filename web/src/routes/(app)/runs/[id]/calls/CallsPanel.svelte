<script lang="ts">
import { getSession } from '#lib/api/session.svelte.ts';
import type { PanelProps } from '../panel.ts';
import Calls from './Calls.svelte';
import { isCall } from './record.ts';

let { run, application }: PanelProps = $props();

const session = getSession();
</script>

{#if session.may('INSPECT') && run.graph.nodes.some(isCall)}
  <Calls {application} />
{/if}
