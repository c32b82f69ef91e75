<script lang="ts">
import Restricted from '#lib/ui/Restricted.svelte';

let { children } = $props();
</script>

<Restricted needs="INSPECT">{@render children()}</Restricted>
