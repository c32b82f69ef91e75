<script lang="ts">
import type { PanelProps } from '../panel.ts';

let _props: Pick<PanelProps, 'run' | 'transitions' | 'ondone'> = $props();
</script>
