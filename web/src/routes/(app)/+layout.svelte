<script lang="ts">
import { getSession } from '#lib/api/session.svelte.ts';
import { Sitting, setSitting } from '#lib/desk/next-case.svelte.ts';
import Shell from '#lib/shell/Shell.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import { goto } from '$app/navigation';
import { ApplicantSearch, setApplicantSearch } from './applications/applicant-search.svelte.ts';

let { children } = $props();

const session = getSession();
setSitting(new Sitting());
setApplicantSearch(new ApplicantSearch());
const viewer = $derived({
  data: session.viewer ?? undefined,
  error: session.viewer ? null : session.error,
  refresh: () => session.load(),
});

$effect(() => {
  if (session.viewer !== null) return;
  const next = location.pathname + location.search;
  void goto(`/sign-in?${new URLSearchParams({ next })}`, { replace: true });
});
</script>

<Loaded query={viewer}>
  {#key session.viewer?.id}
    <Shell>{@render children()}</Shell>
  {/key}
</Loaded>
