<script lang="ts">
import Deadline from '../desk/Deadline.svelte';
import Time from '../ui/Time.svelte';
import type { Notice } from './operations.ts';
import { METHODS, NOT_NEEDED } from './words.ts';

let { notice }: { notice: Notice } = $props();
</script>

{#if notice.deliveredAt && notice.deliveryMethod}
  {METHODS[notice.deliveryMethod]}, <Time at={notice.deliveredAt} />
  {#if Date.parse(notice.deliveredAt) > Date.parse(notice.dueAt)}
    <b>(late)</b>
  {/if}
{:else if notice.notNeededBecause}
  {NOT_NEEDED[notice.notNeededBecause]}
{:else}
  <Deadline at={notice.dueAt} />
{/if}
