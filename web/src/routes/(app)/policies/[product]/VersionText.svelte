<script lang="ts">
import type { ResultOf } from '#lib/api/graphql.ts';
import { Query } from '#lib/api/query.svelte.ts';
import { diffLines } from '#lib/editor/diff.ts';
import Lines from '#lib/editor/Lines.svelte';
import TextDiff from '#lib/editor/TextDiff.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import { VersionTexts } from './operations.ts';

let { id, againstId }: { id: string; againstId?: string } = $props();

const query = new Query(VersionTexts, () => ({ id, otherId: againstId ?? id }));
const textOf = (node: ResultOf<typeof VersionTexts>['picked']) =>
  node?.__typename === 'PolicyVersion' ? (node.source ?? '') : '';
</script>

<Loaded {query}>
  {#snippet children({ picked, other })}
    {#if againstId}
      <TextDiff before={textOf(other)} after={textOf(picked)} />
    {:else}
      <div><Lines lines={diffLines(textOf(picked), textOf(picked))} /></div>
    {/if}
  {/snippet}
</Loaded>

<style>
div {
  padding: 8px 0;
}
</style>
