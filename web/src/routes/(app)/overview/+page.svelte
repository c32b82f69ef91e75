<script lang="ts">
import Restricted from '#lib/ui/Restricted.svelte';
import OverviewPage from './OverviewPage.svelte';
</script>

<Restricted needs="INSPECT"><OverviewPage /></Restricted>
