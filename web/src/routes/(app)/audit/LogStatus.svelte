<script lang="ts">
import { LiveQuery } from '#lib/api/live-query.svelte.ts';
import { counted } from '#lib/format/words.ts';
import Badge from '#lib/ui/Badge.svelte';
import Callout from '#lib/ui/Callout.svelte';
import { Opened } from '#lib/ui/opened.svelte.ts';
import { poll } from '#lib/ui/poll.svelte.ts';
import CheckpointDialog from './CheckpointDialog.svelte';
import { type Checkpoint, LogState } from './operations.ts';

const status = new LiveQuery(LogState, () => ({}), { events: null });
// A log that has stopped sends no event to say so.
poll(status, 5_000);
/** It holds still while it is open, so that what is saved is what was read. */
const shown = new Opened<Checkpoint>();
</script>

{#if status.error && !status.data?.auditLogStatus.fault}
  <p><Badge word="Sealing status unknown" tone="warn" /></p>
{:else if status.data}
  {@const { size, waiting, fault, checkpoint } = status.data.auditLogStatus}
  {#if fault}
    <Callout tone="bad" role="alert">
      <div class="stack tight">
        <h2>Sealing has stopped</h2>
        <p>{fault}</p>
        <p>
          Applications are still decided, with {counted(waiting, 'event')} waiting to be sealed.
          Until the log is mended, this list, timelines, live updates and case files stand still.
        </p>
        <p>
          Tell whoever operates Lendgraph now. They start with
          <code>lendgraph audit verify</code>, and keep its report.
        </p>
      </div>
    </Callout>
  {:else if checkpoint}
    <div class="row">
      <Badge word="Sealing" tone="good" />
      <span class="muted">
        {counted(size, 'event')} sealed{waiting > 0 ? `, ${counted(waiting, 'event')} waiting` : ''}
      </span>
      <button type="button" class="button compact" onclick={() => shown.open(checkpoint)}>
        Checkpoint and public key…
      </button>
    </div>
  {/if}
{/if}
{#if shown.current}
  <CheckpointDialog checkpoint={shown.current} onclose={shown.close} />
{/if}

<style>
h2 {
  color: var(--bad);
  font-size: 1.125rem;
}
</style>
