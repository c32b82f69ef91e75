<script lang="ts">
import type { Run } from './operations.ts';
import { givenReasons } from './reasons.ts';

interface Props {
  run: Run;
  /** Ends the title, as in "Reasons, if you decline". */
  when?: string;
  codes: string[];
  isOpen: boolean;
}

let { run, when = '', codes = $bindable(), isOpen = $bindable() }: Props = $props();

const given = $derived(givenReasons(run));
const further = $derived(
  run.policyVersion?.reasons?.filter(({ code }) => !given.some((it) => it.code === code)) ?? [],
);
</script>

{#if further.length > 0}
  <details bind:open={isOpen}>
    <summary>
      {given.length > 0 ? 'Further reasons' : 'Reasons'}{when}{codes.length > 0
        ? ` (${codes.length})`
        : ''}
    </summary>
    {#each further as { code, text } (code)}
      <label class="choice"><input type="checkbox" value={code} bind:group={codes}>{text}</label>
    {/each}
  </details>
{/if}
