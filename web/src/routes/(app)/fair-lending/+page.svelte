<script lang="ts">
import Restricted from '#lib/ui/Restricted.svelte';
import FairLendingPage from './FairLendingPage.svelte';
</script>

<Restricted needs="MONITOR_FAIRNESS"><FairLendingPage /></Restricted>
