<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import { getApi } from '#lib/api/api.ts';
import { formatCount } from '#lib/format/numbers.ts';
import Badge from '#lib/ui/Badge.svelte';
import Dialog from '#lib/ui/Dialog.svelte';
import Errors from '#lib/ui/Errors.svelte';
import Fact from '#lib/ui/Fact.svelte';
import Time from '#lib/ui/Time.svelte';
import { type Delivery, Redeliver } from '../operations.ts';
import { answerOf, eventName, standingOfDelivery } from '../words.ts';

interface Props {
  delivery: Delivery;
  isSending: boolean;
  onchange(): void;
  onclose(): void;
}

let { delivery, isSending, onchange, onclose }: Props = $props();
const api = getApi();
const action = new Action();

async function redeliver(): Promise<void> {
  const { id } = delivery;
  await action.run(async () => (await api.mutate(Redeliver, { id })).result.userErrors);
  onchange();
}
</script>

<Dialog title={eventName(delivery.type)} isDrawer {onclose}>
  <dl class="facts">
    <Fact label="Status"><Badge {...standingOfDelivery(delivery)} /></Fact>
    {#if delivery.application}
      {@const { externalId, product, run } = delivery.application}
      <Fact label="Application"><a href="/runs/{run.id}">{externalId ?? product.name}</a></Fact>
    {/if}
    <Fact label="Queued"><Time at={delivery.createdAt} /></Fact>
    {#if delivery.nextAttemptAt && isSending}
      <Fact label="Next attempt"><Time at={delivery.nextAttemptAt} /></Fact>
    {/if}
  </dl>
  {#if isSending}
    <div class="row">
      <button type="button" class="button" aria-disabled={action.isBusy} onclick={redeliver}>
        Redeliver
      </button>
    </div>
  {/if}
  <Errors errors={action.errors} />
  {#if delivery.attempts.length > 0}
    <h3>Attempts</h3>
    <ol class="stack tight" aria-label="Attempts">
      {#each delivery.attempts.toReversed() as attempt}
        <li>
          {answerOf(attempt)}
          <span class="muted"><Time at={attempt.at} /> · {formatCount(attempt.durationMs)} ms</span>
        </li>
      {/each}
    </ol>
  {/if}
  <h3>What is sent</h3>
  <pre
    class="verbatim"
  >{`webhook-id: ${delivery.messageId}\n\n${JSON.stringify(delivery.payload, null, 2)}`}</pre>
</Dialog>

<style>
ol {
  margin: 0;
  padding: 0;
  list-style: none;
}
</style>
