<script lang="ts">
import { getSession } from '#lib/api/session.svelte.ts';
import { beforeNavigate } from '$app/navigation';

let { what, isDirty }: { what: string; isDirty: boolean } = $props();
const session = getSession();

// The browser's own question, as only that can also hold up Back, a reload or a closing tab.
beforeNavigate(({ from, to, willUnload, cancel }) => {
  if (!isDirty || !session.viewer) return;
  if (willUnload) return cancel();
  if (to?.url.pathname === from?.url.pathname) return;
  if (!confirm(`${what} has unsaved changes. Leave, and lose them?`)) cancel();
});
</script>
