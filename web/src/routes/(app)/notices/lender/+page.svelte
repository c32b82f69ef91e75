<script lang="ts">
import Restricted from '#lib/ui/Restricted.svelte';
import WithWording from '../WithWording.svelte';
import LenderForm from './LenderForm.svelte';
</script>

<Restricted needs="INSPECT">
  <WithWording>
    {#snippet children(wording)}
      <LenderForm {wording} />
    {/snippet}
  </WithWording>
</Restricted>
