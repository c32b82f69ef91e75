<script lang="ts">
import type { StateInWords } from '#lib/format/status.ts';
import Matches from '#lib/sanctions/Matches.svelte';
import { versionName } from '#lib/sanctions/words.ts';
import Badge from '#lib/ui/Badge.svelte';
import Callout from '#lib/ui/Callout.svelte';
import Card from '#lib/ui/Card.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import { Opened } from '#lib/ui/opened.svelte.ts';
import Time from '#lib/ui/Time.svelte';
import type { Answers } from '../answers.svelte.ts';
import type { Run } from '../operations.ts';
import { panelQuery } from '../panel-query.svelte.ts';
import { CaseScreenings, type Screening } from './operations.ts';
import RulingDialog from './RulingDialog.svelte';

let { run, answers, isErased }: { run: Run; answers: Answers; isErased: boolean } = $props();

const STANDINGS = {
  MATCH: { word: 'Possible match', tone: 'warn' },
  CONFIRMED: { word: 'Match confirmed', tone: 'bad' },
  CLEARED: { word: 'Match cleared', tone: 'good' },
  CLEAR: { word: 'No match', tone: 'good' },
  NOT_SCREENED: { word: 'Not screened', tone: 'neutral' },
} satisfies Record<string, StateInWords>;
const LACKS = { LIST: 'No sanctions list was live.', NAME: 'The application has no name.' };
const RULINGS = [
  { action: 'CLEAR_MATCH', label: 'Clear the match' },
  { action: 'CONFIRM_MATCH', label: 'Confirm the match' },
] as const;

const query = panelQuery(CaseScreenings, () => run);
/** A ruling answers the pause at which its dialog opened, so it cannot land on a later match. */
const dialog = new Opened<{ action: (typeof RULINGS)[number]['action']; pauseId: string }>();

const screenings = $derived(query.data?.run?.screenings ?? []);
const latest = $derived(screenings.at(-1));
/** A match that nobody ruled on is carried into the next screening, which stands for both. */
const matched = $derived(
  screenings.filter(
    ({ status, ruling }, at) =>
      status === 'MATCH' && (ruling || screenings[at + 1]?.status !== 'MATCH'),
  ),
);
const deciding = $derived(matched.at(-1) ?? latest);
const rulings = $derived(RULINGS.filter(({ action }) => answers.actions.includes(action)));
</script>

{#snippet found({ matches, ruling }: Screening)}
  {#if matches}
    <Matches {matches} />
  {:else}
    <p class="muted">
      {isErased
        ? 'The entry was erased with the personal data.'
        : 'The entry points at the applicant, so your role does not see it.'}
    </p>
  {/if}
  {#if ruling}
    <Callout tone={STANDINGS[ruling.verdict].tone}>
      <b>{ruling.verdict === 'CLEARED' ? 'Cleared' : 'Confirmed'} by {ruling.by.name}</b>
      <span class="muted">· <Time at={ruling.at} /></span>
      <p class="written">{ruling.comment}</p>
    </Callout>
  {/if}
{/snippet}

{#if deciding || query.error}
  <Card title="Sanctions screening">
    {#snippet aside()}
      {#if deciding}
        <Badge {...STANDINGS[deciding.ruling?.verdict ?? deciding.status]} />
      {/if}
    {/snippet}
    <Loaded {query}>
      <div class="stack">
        {#each matched as screening}
          {@render found(screening)}
        {/each}
        {#if answers.pause && rulings.length > 0}
          {@const pauseId = answers.pause.id}
          <div class="row">
            {#each rulings as { action, label } (action)}
              <button type="button" class="button" onclick={() => dialog.open({ action, pauseId })}>
                {label}…
              </button>
            {/each}
          </div>
        {:else if answers.pause && deciding?.status === 'MATCH' && !deciding.ruling}
          <p>A person in compliance clears or confirms it.</p>
        {/if}
        {#if latest?.lacking}
          <p class="muted small">{LACKS[latest.lacking]}</p>
        {:else if latest}
          <p class="muted small">
            Screened <Time at={latest.at} /> against {latest.lists.map(versionName).join('; ')}.
          </p>
        {/if}
      </div>
    </Loaded>
  </Card>
{/if}
{#if dialog.current}
  {@const answering = dialog.current}
  <RulingDialog
    clears={answering.action === 'CLEAR_MATCH'}
    names={deciding?.matches?.map(({ name }) => name) ?? []}
    answer={(rest) => answers.send({ ...rest, ...answering })}
    onclose={dialog.close}
  />
{/if}
