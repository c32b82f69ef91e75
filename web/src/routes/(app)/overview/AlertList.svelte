<script lang="ts">
import { LiveQuery } from '#lib/api/live-query.svelte.ts';
import { formatNumber } from '#lib/format/numbers.ts';
import { spellOutReasons } from '#lib/format/words.ts';
import Badge from '#lib/ui/Badge.svelte';
import Card from '#lib/ui/Card.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import { poll } from '#lib/ui/poll.svelte.ts';
import Time from '#lib/ui/Time.svelte';
import { param } from '#lib/ui/url-state.ts';
import { formatRate } from './figures.ts';
import { Alerts } from './operations.ts';

let { isOpen }: { isOpen: boolean } = $props();

const KINDS = {
  REVIEW_RATE: 'Review rate',
  RULE_FREQUENCY: 'Rule frequency',
  SCORE_DRIFT: 'Score drift',
};
const FIRST = 5;
const MORE = 50;
const MOST = 1_000;

let first = $state(FIRST);
const list = new LiveQuery(Alerts, () => ({ product: param('product'), open: isOpen, first }), {
  events: ['alert.raised', 'alert.cleared'],
});
// An open alert is measured again each minute, with no event.
poll(list, 60_000);
</script>

<Loaded query={list}>
  {#snippet children({ alerts: { nodes, totalCount } })}
    {#if totalCount > 0}
      <Card title={isOpen ? 'Open alerts' : 'Past alerts'}>
        {#snippet aside()}
          {#if nodes.length < Math.min(totalCount, MOST)}
            <button
              type="button"
              class="button compact"
              onclick={() => {
                first = Math.min(first + MORE, MOST);
              }}
            >
              Show more of the {totalCount}
            </button>
          {/if}
        {/snippet}
        <ul class="stack tight">
          {#each nodes as { key, kind, product, summary, raisedAt, clearedAt, latestValue } (key)}
            <li>
              <p class="row">
                <Badge word={KINDS[kind]} tone={isOpen ? 'warn' : 'neutral'} />
                <b>{product.name}</b>
                <span class="muted small">
                  Raised <Time at={raisedAt} /> ·
                  {#if clearedAt}
                    Cleared <Time at={clearedAt} />
                  {:else if kind === 'SCORE_DRIFT'}
                    Latest PSI {formatNumber(latestValue, 'NUMBER', '', 2)}
                  {:else}
                    Latest {formatRate(latestValue)}
                  {/if}
                </span>
              </p>
              <p>{spellOutReasons(summary, product.policyVersion.reasons ?? [])}</p>
            </li>
          {/each}
        </ul>
      </Card>
    {:else if isOpen}
      <p class="muted small">
        No open alerts. A product needs 200 applications in a day, and 500 before it, to raise one.
      </p>
    {/if}
  {/snippet}
</Loaded>

<style>
li {
  display: grid;
  gap: 2px;
}

li + li {
  padding-top: 8px;
  border-top: 1px solid var(--line);
}
</style>
