<script lang="ts">
import type { PanelProps } from '../panel.ts';
import Repayments from './Repayments.svelte';

let { application, ondone }: PanelProps = $props();

const outcome = $derived(application.decision?.outcome);
</script>

{#if outcome === 'APPROVED' || outcome === 'COUNTEROFFERED'}
  <Repayments {application} {ondone} />
{/if}
