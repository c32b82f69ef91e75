<script lang="ts">
import type { PanelProps } from '../panel.ts';

let _props: PanelProps = $props();
</script>
