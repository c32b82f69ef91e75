<script lang="ts">
import { getSession } from '#lib/api/session.svelte.ts';
import { formatDate, formatExact } from '#lib/format/times.ts';
import Card from '#lib/ui/Card.svelte';
import Fact from '#lib/ui/Fact.svelte';
import { Opened } from '#lib/ui/opened.svelte.ts';
import Time from '#lib/ui/Time.svelte';
import EraseDialog from './EraseDialog.svelte';
import LegalHoldDialog from './LegalHoldDialog.svelte';
import type { Application } from './operations.ts';

let { application, ondone }: { application: Application; ondone(): void } = $props();

const session = getSession();
const dialog = new Opened<'place' | 'release' | 'erase'>();
const { legalHold, retainedUntil } = $derived(application);
</script>

<Card title="Retention">
  <dl class="facts">
    <Fact label="Must be kept until">
      {#if retainedUntil}
        <time datetime={retainedUntil} title={formatExact(retainedUntil)}
          >{formatDate(retainedUntil)}</time
        >
      {:else}
        Set when the run ends
      {/if}
    </Fact>
    <Fact label="Legal hold">
      {#if legalHold}
        Placed <Time at={legalHold.since} />
      {:else}
        None
      {/if}
    </Fact>
  </dl>
  {#if legalHold?.comment}
    <p class="written">{legalHold.comment}</p>
  {/if}
  {#if session.may('COMPLY')}
    <div class="row">
      <button
        type="button"
        class="button compact"
        onclick={() => dialog.open(legalHold ? 'release' : 'place')}
      >
        {legalHold ? 'Release the legal hold…' : 'Place a legal hold…'}
      </button>
      <button
        type="button"
        class="button compact"
        data-tone="bad"
        onclick={() => {
          // The retention period can have ended since the page was read.
          ondone();
          dialog.open('erase');
        }}
      >
        Erase…
      </button>
    </div>
  {/if}
</Card>
{#if dialog.current === 'erase'}
  <EraseDialog {application} {ondone} onclose={dialog.close} />
{:else if dialog.current}
  <LegalHoldDialog
    id={application.id}
    isRelease={dialog.current === 'release'}
    {ondone}
    onclose={dialog.close}
  />
{/if}
