<script lang="ts">
import { formatCount } from '#lib/format/numbers.ts';
import { counted } from '#lib/format/words.ts';
import Card from '#lib/ui/Card.svelte';
import Fact from '#lib/ui/Fact.svelte';
import { formatRate } from './figures.ts';
import type { Overview } from './operations.ts';

let { overrides }: { overrides: Overview['total']['overrides'] } = $props();
</script>

<Card title="Overrides">
  {#if overrides.decidedByPeople > 0}
    <p>
      <b>{formatCount(overrides.count)}</b> of {counted(overrides.decidedByPeople, 'decision')} by
      people went against the policy ({formatRate(overrides.rate)}).
    </p>
    <dl class="facts">
      <Fact label="Approved against the policy"
        >{formatCount(overrides.approvedAgainstPolicy)}</Fact
      >
      <Fact label="Declined against the policy"
        >{formatCount(overrides.declinedAgainstPolicy)}</Fact
      >
      <Fact label="Agreed with the policy">{formatCount(overrides.agreedWithPolicy)}</Fact>
      <Fact label="Approved on referral">{formatCount(overrides.approvedOnReferral)}</Fact>
      <Fact label="Declined on referral">{formatCount(overrides.declinedOnReferral)}</Fact>
      <Fact label="Counteroffered">{formatCount(overrides.counteroffered)}</Fact>
    </dl>
  {:else}
    <p class="muted">No person has decided any of these applications.</p>
  {/if}
</Card>
