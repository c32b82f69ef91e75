<script lang="ts">
import { page } from '$app/state';
import RunPage from './RunPage.svelte';
</script>

{#key page.params.id}
  <RunPage id={page.params.id ?? ''} />
{/key}
