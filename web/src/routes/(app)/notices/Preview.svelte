<script lang="ts">
import { untrack } from 'svelte';
import type { UserError } from '#lib/api/action.svelte.ts';
import { Query } from '#lib/api/query.svelte.ts';
import Card from '#lib/ui/Card.svelte';
import Errors from '#lib/ui/Errors.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import { type PreviewInput, PreviewNotice } from './operations.ts';

let { input, onchecked }: { input: PreviewInput; onchecked?(errors: UserError[]): void } = $props();

const TYPING_MS = 250;

let settled = $state.raw(untrack(() => input));
/** The last sound one, which stays while a fault is being mended. */
let html = $state('');
const query = new Query(PreviewNotice, () => settled);

$effect(() => {
  const latest = input;
  const timer = setTimeout(() => {
    settled = latest;
  }, TYPING_MS);
  return () => clearTimeout(timer);
});
$effect(() => {
  const preview = query.data?.noticeTemplatePreview;
  if (preview?.html) html = preview.html;
  if (preview) untrack(() => onchecked?.(preview.userErrors));
});
</script>

<Card title="Preview">
  {#snippet aside()}
    <span class="muted small">With an invented case</span>
  {/snippet}
  <div class="stack">
    <Loaded {query}>
      {#snippet children({ noticeTemplatePreview: { userErrors } })}
        <Errors errors={userErrors} />
        <!-- The server escapes every text, and writes only the tags that are styled below. -->
        <div class="letter" hidden={!html}>{@html html}</div>
      {/snippet}
    </Loaded>
  </div>
</Card>

<style>
.letter {
  overflow-wrap: anywhere;
}

.letter :global(:is(p, ul, ol, table, hr)) {
  margin: 0 0 12px;
}

.letter :global(:is(h1, h2, h3, h4, h5, h6)) {
  margin: 18px 0 8px;
}

.letter :global(:is(ul, ol)) {
  padding-left: 22px;
  list-style: revert;
}

.letter :global(table) {
  width: 100%;
  border-collapse: collapse;
}

.letter :global(:is(th, td, hr)) {
  padding: 4px 12px 4px 0;
  border: 0;
  border-bottom: 1px solid var(--line-strong);
  text-align: left;
}
</style>
