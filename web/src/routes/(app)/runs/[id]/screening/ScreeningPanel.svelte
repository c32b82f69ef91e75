<script lang="ts">
import { getSession } from '#lib/api/session.svelte.ts';
import type { PanelProps } from '../panel.ts';
import Screenings from './Screenings.svelte';

let { run, application, answers }: PanelProps = $props();

const session = getSession();
</script>

{#if session.may('INSPECT')}
  <Screenings {run} {answers} isErased={!!application.erasedAt} />
{/if}
