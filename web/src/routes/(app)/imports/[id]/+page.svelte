<script lang="ts">
import Restricted from '#lib/ui/Restricted.svelte';
import ImportPage from './ImportPage.svelte';
</script>

<Restricted needs="SUBMIT"><ImportPage /></Restricted>
