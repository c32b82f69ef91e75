<script lang="ts">
import { getSession } from '#lib/api/session.svelte.ts';
import type { PanelProps } from '../panel.ts';
import Summary from './Summary.svelte';

let { run, application, transitions }: PanelProps = $props();

const session = getSession();
const steps = $derived(transitions.filter(({ node }) => node?.startsWith('explain-')));
const isWriting = $derived(steps.at(-1)?.kind === 'NODE_STARTED' && run.status === 'RUNNING');
const written = $derived(steps.filter(({ kind }) => kind === 'NODE_FINISHED').length);
</script>

{#if session.may('INSPECT') && !application.erasedAt && (written > 0 || isWriting)}
  <Summary {run} {written} {isWriting} />
{/if}
