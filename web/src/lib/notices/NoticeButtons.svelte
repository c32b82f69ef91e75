<script lang="ts">
import type { Notice } from './operations.ts';
import { isOwed } from './words.ts';

let { notice, onrecord }: { notice: Notice; onrecord(): void } = $props();

// Not the API's own URLs: the cookie belongs to the address at which the console was opened.
const path = $derived(`/api/notices/${notice.id}`);
</script>

<a class="button compact" href="{path}.html" target="_blank" rel="noopener">Read</a>
<a class="button compact" href="{path}.pdf" download>PDF</a>
{#if isOwed(notice)}
  <button type="button" class="button compact" onclick={onrecord}>Record delivery…</button>
{/if}
