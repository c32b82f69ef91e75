<script lang="ts">
import { useKeys } from '../shell/keys.svelte.ts';
import Errors from '../ui/Errors.svelte';
import { NextCase } from './next-case.svelte.ts';

interface Props {
  /** The case on the page, while it is undecided. */
  leaving?: { id: string; isMine: boolean };
  /** While an answer is on its way, leaving would hide its refusal. */
  isHeldBack?: boolean;
}

let { leaving, isHeldBack = false }: Props = $props();
const next = new NextCase();

function open(): void {
  if (!isHeldBack) void next.open(leaving);
}

useKeys([{ keys: 'x', does: 'Claim and open the next case', run: open }]);
</script>

<Errors errors={next.action.errors} />
{#if next.isExhausted}
  <span class="muted" role="status">No other case is free for you.</span>
{/if}
<button
  type="button"
  class={['button', { solid: !leaving }]}
  aria-disabled={next.action.isBusy || isHeldBack}
  onclick={open}
>
  Next case<kbd aria-hidden="true">x</kbd>
</button>

<style>
kbd {
  border-color: color-mix(in srgb, currentColor 45%, transparent);
  color: inherit;
}
</style>
