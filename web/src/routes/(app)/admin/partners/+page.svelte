<script lang="ts">
import PrincipalsPage from '../PrincipalsPage.svelte';
import AddPartnerDialog from './AddPartnerDialog.svelte';
</script>

<PrincipalsPage noun="partner">
  {#snippet adder(onclose)}
    <AddPartnerDialog {onclose} />
  {/snippet}
</PrincipalsPage>
