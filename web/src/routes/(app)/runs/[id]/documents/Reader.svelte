<script lang="ts">
import { getSession } from '#lib/api/session.svelte.ts';
import { humanize } from '#lib/format/words.ts';
import { useKeys } from '#lib/shell/keys.svelte.ts';
import Icon from '#lib/ui/Icon.svelte';
import Entries from './Entries.svelte';
import type { Document, Figure } from './operations.ts';
import PdfPages from './PdfPages.svelte';
import TextLines from './TextLines.svelte';
import { formatSize } from './words.ts';

interface Props {
  document: Document;
  /** The figure whose source is to be shown. */
  figure: Figure | undefined;
  onclose(): void;
}

let { document: shown, figure, onclose }: Props = $props();

const id = $props.id();
// Derived, so that going to another figure does not fetch the file, and log that, again.
const { url, mediaType, id: documentId } = $derived(shown);
const session = getSession();
const hasEntries = $derived(session.may('REVIEW') && !!shown.entryCount);
/** A PDF opens on its pages, and a CSV or OFX file on its entries. */
let showsEntries = $derived(hasEntries && mediaType !== 'application/pdf');
let panel: HTMLElement;

// It is no dialog: the case beside it stays in reach.
$effect(() => {
  const opener = document.activeElement;
  panel.showPopover();
  panel.querySelector<HTMLElement>('.sheet')?.focus();
  return () => opener instanceof HTMLElement && opener.focus();
});
useKeys([{ keys: 'Escape', does: 'Close the document', run: () => onclose() }]);
</script>

<section bind:this={panel} popover="manual" aria-labelledby={id}>
  <header>
    <div>
      <h2 {id}>{shown.fileName}</h2>
      <p class="muted small">{humanize(shown.kind)} · {formatSize(shown.sizeBytes)}</p>
    </div>
    {#if hasEntries}
      <button type="button" class="button compact" onclick={() => (showsEntries = !showsEntries)}>
        {showsEntries ? 'Show the file' : 'Show the entries'}
      </button>
    {/if}
    <a class="button compact" href={url} download>Download</a>
    <button type="button" class="button compact quiet" aria-label="Close" onclick={onclose}>
      <Icon name="cross" size={14} />
    </button>
  </header>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard has to scroll it) -->
  <!-- biome-ignore lint/a11y/noNoninteractiveTabindex lint/a11y/useSemanticElements: as above -->
  <div class="sheet" role="group" aria-label="Contents" tabindex="0">
    {#if showsEntries}
      <Entries id={documentId} source={figure?.source} />
    {:else if mediaType === 'application/pdf'}
      <PdfPages {url} {figure} />
    {:else if mediaType.startsWith('image/')}
      <img src={url} alt={shown.fileName}>
    {:else}
      <TextLines {url} line={figure?.line} />
    {/if}
  </div>
  <footer class="muted small">SHA-256 <code>{shown.sha256}</code></footer>
</section>

<style>
section {
  display: grid;
  grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
  width: 100%;
  height: 100%;
  margin: 0 0 0 auto;
  padding: 0;
  border: 0;
  border-left: 1px solid var(--line-strong);
  background: var(--surface);
  color: inherit;
  box-shadow: 0 0 32px #0003;
  overflow-wrap: anywhere;
}

/* What the sidebar and the case's column leave. */
@media (width >= 1100px) {
  section {
    width: min(71vw - 180px, 50vw + 120px, 100vw - 550px, 1000px);
  }
}

header,
footer {
  padding: 8px 14px;
}

header {
  display: flex;
  align-items: center;
  gap: 8px;
}

header > div {
  flex: 1;
}

.sheet {
  overflow: auto;
  border-block: 1px solid var(--line);
  outline-offset: -2px;
  background: var(--sunken);
}

img {
  display: block;
  max-width: 100%;
  margin: auto;
}
</style>
