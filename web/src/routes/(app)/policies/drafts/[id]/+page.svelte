<script lang="ts">
import { page } from '$app/state';
import DraftLoader from './DraftLoader.svelte';
</script>

{#key page.params.id}
  <DraftLoader id={page.params.id ?? ''} />
{/key}
