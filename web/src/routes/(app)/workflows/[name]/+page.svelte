<script lang="ts">
import { page } from '$app/state';
import WorkflowPage from './WorkflowPage.svelte';
</script>

{#key page.params.name}
  <WorkflowPage name={page.params.name ?? ''} />
{/key}
