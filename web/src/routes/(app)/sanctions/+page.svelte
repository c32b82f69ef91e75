<script lang="ts">
import Restricted from '#lib/ui/Restricted.svelte';
import SanctionsPage from './SanctionsPage.svelte';
</script>

<Restricted needs="INSPECT"><SanctionsPage /></Restricted>
