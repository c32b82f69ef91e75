<script lang="ts">
import { counted } from '#lib/format/words.ts';
import Fact from '#lib/ui/Fact.svelte';
import { formatMoney, formatPercent } from './figures.ts';
import type { Terms } from './operations.ts';

let { terms }: { terms: Terms } = $props();
const money = (amount: string) => formatMoney(amount, terms.currency);
</script>

<dl class="facts">
  <Fact label="Amount">{money(terms.amount)}</Fact>
  <Fact label="Term">{counted(terms.termMonths, 'month')}</Fact>
  <Fact label="Interest rate">{formatPercent(terms.rate)}</Fact>
  <Fact label="Fee, kept back">{money(terms.fee)}</Fact>
  <Fact label="APR"><b>{formatPercent(terms.apr)}</b></Fact>
  <Fact label="Monthly payment"><b>{money(terms.monthlyPayment)}</b></Fact>
  {#if terms.finalPayment !== terms.monthlyPayment}
    <Fact label="Last payment">{money(terms.finalPayment)}</Fact>
  {/if}
  <Fact label="Total of payments">{money(terms.totalOfPayments)}</Fact>
</dl>
