<script lang="ts">
import { getSession } from '../api/session.svelte.ts';
import { useKeys } from '../shell/keys.svelte.ts';
import Errors from '../ui/Errors.svelte';
import type { Claimable, Claims } from './claims.svelte.ts';
import ReassignDialog from './ReassignDialog.svelte';

/** What a page with claims needs once: their keys, which act on `target`, refusals and dialog. */
let { claims, target }: { claims: Claims; target(): Claimable | null | undefined } = $props();

if (getSession().may('REVIEW')) {
  useKeys([
    { keys: 'm', does: 'Claim the case', run: () => claims.claim(target()) },
    { keys: 'r', does: 'Release the case', run: () => claims.release(target()) },
    { keys: 't', does: 'Reassign the case', run: () => claims.reassign(target()) },
  ]);
}
</script>

<Errors errors={claims.action.errors} />
{#if claims.reassigning.current}
  <ReassignDialog
    it={claims.reassigning.current}
    onchange={claims.onchange}
    onclose={claims.reassigning.close}
  />
{/if}
