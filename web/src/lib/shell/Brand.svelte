<script lang="ts">
import { getSession } from '../api/session.svelte.ts';
import Badge from '../ui/Badge.svelte';

const session = getSession();
</script>

<div class="row">
  <img src="/favicon.svg" alt="" width="22" height="22">
  <strong>Lendgraph</strong>
  {#if session.deployment.demo}
    <span title="Every applicant here is invented."><Badge word="Demo" tone="warn" /></span>
  {/if}
</div>

<style>
strong {
  font-size: 0.9375rem;
  letter-spacing: -0.015em;
}
</style>
