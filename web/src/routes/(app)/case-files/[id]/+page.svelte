<script lang="ts">
import Restricted from '#lib/ui/Restricted.svelte';
import { page } from '$app/state';
import CaseFilePage from './CaseFilePage.svelte';
</script>

<Restricted needs="INSPECT">
  {#key page.params.id}
    <CaseFilePage id={page.params.id ?? ''} />
  {/key}
</Restricted>
