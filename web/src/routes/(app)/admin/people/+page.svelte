<script lang="ts">
import PrincipalsPage from '../PrincipalsPage.svelte';
import AddPersonDialog from './AddPersonDialog.svelte';
</script>

<PrincipalsPage noun="person">
  {#snippet adder(onclose)}
    <AddPersonDialog {onclose} />
  {/snippet}
</PrincipalsPage>
