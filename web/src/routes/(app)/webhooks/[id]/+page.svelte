<script lang="ts">
import { page } from '$app/state';
import EndpointPage from './EndpointPage.svelte';
</script>

{#key page.params.id}
  <EndpointPage id={page.params.id ?? ''} />
{/key}
