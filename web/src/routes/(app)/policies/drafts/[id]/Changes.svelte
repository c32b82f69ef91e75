<script lang="ts">
import TextDiff from '#lib/editor/TextDiff.svelte';
import Card from '#lib/ui/Card.svelte';
import type { Draft } from './operations.ts';

let { draft, text }: { draft: Draft; text: string } = $props();
const live = $derived(draft.product?.policyVersion);
</script>

<Card
  title={live ? `Changes from live version ${live.number}` : 'A new product, so every line is new'}
  flush
>
  <TextDiff before={live?.source ?? ''} after={text} />
</Card>
