<script lang="ts">
import { formatExact, formatRelative } from '../format/times.ts';
import { now } from './clock.ts';

let { at }: { at: string } = $props();
const exact = $derived(formatExact(at));
const relative = $derived(formatRelative(at, now()));
</script>

<time class="figure" datetime={at} title={exact}>{relative}</time>
