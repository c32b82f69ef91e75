<script lang="ts">
import { messageOf } from '#lib/api/api.ts';
import Errors from '#lib/ui/Errors.svelte';
import { pdfAt } from './file.ts';
import type { Figure } from './operations.ts';
import PdfPage from './PdfPage.svelte';

let { url, figure }: { url: string; figure: Figure | undefined } = $props();

const MOST_PAGES = 500;
const loading = $derived(pdfAt(url));

$effect(() => {
  const opened = loading.catch(() => null);
  return () => void opened.then((pdf) => pdf?.loadingTask.destroy());
});
</script>

<div class="stack">
  {#await loading}
    <p class="muted" role="status">Loading…</p>
  {:then pdf}
    {#each { length: Math.min(pdf.numPages, MOST_PAGES) }, at}
      <PdfPage {pdf} number={at + 1} isWanted={figure?.page === at + 1} />
    {/each}
    {#if pdf.numPages > MOST_PAGES}
      <p>These are the first {MOST_PAGES} pages. Download the file for the rest.</p>
    {/if}
  {:catch error}
    <Errors errors={[{ message: messageOf(error) }]} />
  {/await}
</div>

<style>
div {
  padding: 14px;
}
</style>
