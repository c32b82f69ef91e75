<script lang="ts">
import { messageOf } from '#lib/api/api.ts';
import { formatCount } from '#lib/format/numbers.ts';
import Errors from '#lib/ui/Errors.svelte';
import { bytesAt, scrollIntoView, textOf } from './file.ts';

/** `line` is the one to mark. */
let { url, line }: { url: string; line: number | undefined } = $props();

const MOST_LINES = 5_000;
const MOST_CHARACTERS = 500_000;
const loading = $derived(bytesAt(url).then(textOf));
</script>

{#await loading}
  <p class="muted" role="status">Loading…</p>
{:then text}
  {@const lines = text.slice(0, MOST_CHARACTERS).split(/\r\n|\r|\n/, MOST_LINES)}
  <ol>
    {#each lines as written, at}
      {@const isMarked = at + 1 === line}
      <li aria-current={isMarked} {@attach isMarked && scrollIntoView}><code>{written}</code></li>
    {/each}
  </ol>
  {#if text.length > MOST_CHARACTERS || lines.length === MOST_LINES}
    <p>This is the file up to line {formatCount(lines.length)}. Download it for the rest.</p>
  {/if}
{:catch error}
  <Errors errors={[{ message: messageOf(error) }]} />
{/await}

<style>
p {
  padding: 6px 14px;
}

ol {
  padding: 8px 14px 8px 56px;
  list-style: decimal;
  white-space: pre-wrap;
}

li::marker {
  color: var(--muted);
  font-size: var(--small);
}

[aria-current="true"] {
  background: var(--accent-soft);
}
</style>
