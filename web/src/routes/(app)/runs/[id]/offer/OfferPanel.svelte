<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import { getApi } from '#lib/api/api.ts';
import Badge from '#lib/ui/Badge.svelte';
import Card from '#lib/ui/Card.svelte';
import FormDialog from '#lib/ui/FormDialog.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import { Opened } from '#lib/ui/opened.svelte.ts';
import Time from '#lib/ui/Time.svelte';
import type { PanelProps } from '../panel.ts';
import { panelQuery } from '../panel-query.svelte.ts';
import { formatMoney, formatPercent } from './figures.ts';
import { Accept, CaseOffer, TurnDown } from './operations.ts';
import ScheduleDialog from './ScheduleDialog.svelte';
import TermsList from './TermsList.svelte';

let { run, application, ondone }: PanelProps = $props();

const STATUSES = {
  OPEN: { word: 'Open', tone: 'accent' },
  ACCEPTED: { word: 'Accepted', tone: 'good' },
  TURNED_DOWN: { word: 'Turned down', tone: 'neutral' },
  EXPIRED: { word: 'Expired', tone: 'neutral' },
} as const;

const api = getApi();
const action = new Action();
const dialog = new Opened<'schedule' | 'accept' | 'turn down'>();
const query = panelQuery(CaseOffer, () => run);
const pause = $derived(query.data?.run?.pause);
const offer = $derived(query.data?.run?.application?.offer);

async function answer(id: string) {
  const { result } = await api.mutate(dialog.current === 'accept' ? Accept : TurnDown, { id });
  ondone();
  return result.userErrors;
}
</script>

{#if offer}
  <Card title={offer.isCounteroffer ? 'Counteroffer' : 'Offer'}>
    {#snippet aside()}
      <Badge {...STATUSES[offer.status]} />
    {/snippet}
    <TermsList terms={offer.terms} />
    <p class="muted">
      {offer.status === 'OPEN' ? 'Expires' : STATUSES[offer.status].word}
      <Time at={offer.answeredAt ?? offer.expiresAt} />
    </p>
    <div class="row">
      {#if offer.answerable}
        <button type="button" class="button compact" onclick={() => dialog.open('accept')}>
          Accept…
        </button>
        <button type="button" class="button compact" onclick={() => dialog.open('turn down')}>
          Turn down…
        </button>
      {/if}
      <button type="button" class="button compact" onclick={() => dialog.open('schedule')}>
        Schedule
      </button>
    </div>
  </Card>
  {#if dialog.current === 'schedule'}
    <ScheduleDialog id={application.id} currency={offer.terms.currency} onclose={dialog.close} />
  {:else if dialog.current}
    {@const accepts = dialog.current === 'accept'}
    <FormDialog
      title={accepts ? 'Has the applicant accepted?' : 'Has the applicant turned it down?'}
      verb={accepts ? 'Accept the offer' : 'Turn the offer down'}
      isDestructive={!accepts}
      {action}
      send={() => answer(offer.id)}
      onclose={dialog.close}
    >
      <p>This records their answer, which cannot be changed afterwards.</p>
      <TermsList terms={offer.terms} />
    </FormDialog>
  {/if}
{:else if pause?.terms}
  {@const { terms } = pause}
  <Card title={pause.isCounteroffer ? 'Proposed counteroffer' : "The policy's price"}>
    <!-- Folded, to leave room for the summary, unless a second person is to approve these terms. -->
    <details open={!!pause.isCounteroffer}>
      <summary>
        {formatMoney(terms.monthlyPayment, terms.currency)} a month, APR {formatPercent(terms.apr)}
      </summary>
      <TermsList {terms} />
    </details>
  </Card>
{:else if query.error}
  <Loaded {query}>{''}</Loaded>
{/if}
