<script lang="ts">
import Restricted from '#lib/ui/Restricted.svelte';
import ImportsPage from './ImportsPage.svelte';
</script>

<Restricted needs="SUBMIT"><ImportsPage /></Restricted>
