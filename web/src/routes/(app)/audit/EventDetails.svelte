<script lang="ts">
import { SvelteMap } from 'svelte/reactivity';
import { getApi } from '#lib/api/api.ts';
import { formatCount } from '#lib/format/numbers.ts';
import { formatExact } from '#lib/format/times.ts';
import { humanize, isRecord } from '#lib/format/words.ts';
import DataTree from '#lib/ui/DataTree.svelte';
import Dialog from '#lib/ui/Dialog.svelte';
import { afterNavigate } from '$app/navigation';
import { idsIn, inWords } from './details.ts';
import EventProof from './EventProof.svelte';
import { meaningOfEvent, nameOfEvent } from './event-types.ts';
import { type AuditEvent, NameOf } from './operations.ts';

let { event, onclose }: { event: AuditEvent; onclose(): void } = $props();

const MOST_NAMES = 10;

const api = getApi();
const names = new SvelteMap<string, string>();
const details = $derived(inWords(event.details, names));

$effect(() => {
  for (const id of [...new Set(idsIn(event.details))].slice(0, MOST_NAMES)) {
    api.query(NameOf, { id }).then(
      ({ node }) => node && 'name' in node && names.set(id, node.name),
      // The rest of the event is still worth showing.
      () => {},
    );
  }
});

afterNavigate(() => onclose());
</script>

<Dialog title={nameOfEvent(event.type)} isDrawer {onclose}>
  <p class="muted">{meaningOfEvent(event.type)}</p>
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
  {#if isRecord(details) && Object.keys(details).length > 0}
    <div>
      <h3>Details</h3>
      <DataTree value={details} />
    </div>
  {/if}
  <EventProof index={event.index} />
  <details>
    <summary>The exact record, for engineers</summary>
    <pre class="small">{JSON.stringify(event.data, null, 2)}</pre>
  </details>
</Dialog>

<style>
pre {
  overflow-wrap: anywhere;
  white-space: pre-wrap;
}
</style>
