<script lang="ts">
import { formatCount } from '#lib/format/numbers.ts';
import { formatExact } from '#lib/format/times.ts';
import { humanize, isRecord } from '#lib/format/words.ts';
import DataTree from '#lib/ui/DataTree.svelte';
import Dialog from '#lib/ui/Dialog.svelte';
import { afterNavigate } from '$app/navigation';
import type { AuditEvent } from './operations.ts';

let { event, onclose }: { event: AuditEvent; onclose(): void } = $props();

afterNavigate(() => onclose());
</script>

<Dialog title={humanize(event.type)} isDrawer {onclose}>
  <dl class="facts">
    <div>
      <dt>Number in the log</dt>
      <dd>{formatCount(event.index)}</dd>
    </div>
    <div>
      <dt>When</dt>
      <dd>{formatExact(event.at)}</dd>
    </div>
    <div>
      <dt>By</dt>
      <dd>{event.actor?.name ?? 'Lendgraph'}</dd>
    </div>
    {#if event.node}
      <div>
        <dt>Node</dt>
        <dd>{humanize(event.node)}</dd>
      </div>
    {/if}
    {#if event.sequence}
      <div>
        <dt>Number in its run</dt>
        <dd>{event.sequence}</dd>
      </div>
    {/if}
    <div>
      <dt>Correlation ID</dt>
      <dd>{event.correlationId}</dd>
    </div>
  </dl>
  {#if event.application}
    <div class="row">
      <a class="button compact" href="/runs/{(event.run ?? event.application.run).id}"
        >Open the run</a
      >
      <a class="button compact" href="/audit?application={event.application.id}"
        >Its other events</a
      >
    </div>
  {/if}
  {#if isRecord(event.details) && Object.keys(event.details).length > 0}
    <div>
      <h3>Details</h3>
      <DataTree value={event.details} />
    </div>
  {/if}
  <details>
    <summary>The whole event, as JSON</summary>
    <pre class="small">{JSON.stringify(event.data, null, 2)}</pre>
  </details>
</Dialog>

<style>
pre {
  overflow-wrap: anywhere;
  white-space: pre-wrap;
}
</style>
