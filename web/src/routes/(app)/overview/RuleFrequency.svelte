<script lang="ts">
import { formatCount } from '#lib/format/numbers.ts';
import { humanize } from '#lib/format/words.ts';
import Card from '#lib/ui/Card.svelte';
import Empty from '#lib/ui/Empty.svelte';
import FigureTable from '#lib/ui/FigureTable.svelte';
import { formatRate } from './figures.ts';
import type { Overview } from './operations.ts';

let { products }: { products: Overview['products'] } = $props();

/** By product, because a rule can fire only in its own product's applications. */
const rules = $derived(
  products
    .flatMap(({ product, rules }) =>
      rules.map((rule) => ({
        ...rule,
        product: product?.name,
        text: product?.policyVersion.reasons?.find(({ code }) => code === rule.reason)?.text,
      })),
    )
    .toSorted((a, b) => b.fired - a.fired),
);
</script>

<Card title="Rules that fired" flush>
  {#if rules.length > 0}
    <FigureTable
      label="Rules that fired"
      heads={['Rule', 'Fired', 'Of its product']}
      --most-height="420px"
    >
      {#each rules as { text, reason, product, stage, fired, errors, rate }}
        <tr>
          <th scope="row">
            {text ?? humanize(reason)}
            <p class="muted small">
              {product} · {humanize(stage)}
              {#if errors > 0}
                · <b>Could not be evaluated for {formatCount(errors)}</b>
              {/if}
            </p>
          </th>
          <td>{formatCount(fired)}</td>
          <td>{formatRate(rate)}</td>
        </tr>
      {/each}
    </FigureTable>
  {:else}
    <Empty title="No rule fired" />
  {/if}
</Card>
