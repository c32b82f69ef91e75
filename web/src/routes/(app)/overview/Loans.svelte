<script lang="ts">
import { formatCount } from '#lib/format/numbers.ts';
import Card from '#lib/ui/Card.svelte';
import Fact from '#lib/ui/Fact.svelte';
import { formatRate } from './figures.ts';
import type { Overview } from './operations.ts';

let { loans }: { loans: Overview['total']['loans'] } = $props();
</script>

{#if loans.offered > 0}
  <Card title="Offers">
    <dl class="facts">
      <Fact label="Made">{formatCount(loans.offered)}</Fact>
      <Fact label="Open">{formatCount(loans.open)}</Fact>
      <Fact label="Accepted">{formatCount(loans.accepted)}</Fact>
      <Fact label="Turned down">{formatCount(loans.turnedDown)}</Fact>
      <Fact label="Expired">{formatCount(loans.expired)}</Fact>
      <Fact label="Accepted, of those that ended">{formatRate(loans.acceptanceRate)}</Fact>
    </dl>
  </Card>
{/if}
{#if loans.badRate !== null}
  <Card title="Loans with repayment events">
    <dl class="facts">
      <Fact label="Good">{formatCount(loans.good)}</Fact>
      <Fact label="Bad">{formatCount(loans.bad)}</Fact>
      <Fact label="Outstanding">{formatCount(loans.outstanding)}</Fact>
      <Fact label="Bad rate">{formatRate(loans.badRate)}</Fact>
    </dl>
  </Card>
{/if}
