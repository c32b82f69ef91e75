<script lang="ts">
import Restricted from '#lib/ui/Restricted.svelte';
import QueuePage from './QueuePage.svelte';
</script>

<Restricted needs="INSPECT"><QueuePage /></Restricted>
