<script lang="ts">
import { formatNumber } from '#lib/format/numbers.ts';
import Badge from '#lib/ui/Badge.svelte';
import { VERDICTS } from './verdicts.ts';

let { outcome, score }: { outcome: keyof typeof VERDICTS | null; score: string | null } = $props();
</script>

<Badge {...VERDICTS[outcome ?? 'REFUSED']} />
{#if score !== null}
  <span class="muted small figure">score {formatNumber(score, 'NUMBER', '', 2)}</span>
{/if}

<style>
@container (width < 560px) {
  span {
    display: block;
  }
}
</style>
