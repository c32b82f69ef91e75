<script lang="ts">
import type { Snippet } from 'svelte';
import { Query } from '#lib/api/query.svelte.ts';
import Loaded from '#lib/ui/Loaded.svelte';
import { NoticeWording, type Wording } from './operations.ts';

let { children }: { children: Snippet<[Wording]> } = $props();

const query = new Query(NoticeWording, () => ({}));
</script>

<Loaded {query} {children} />
