<script lang="ts">
import { Query } from '#lib/api/query.svelte.ts';
import Dialog from '#lib/ui/Dialog.svelte';
import FigureTable from '#lib/ui/FigureTable.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import { OfferSchedule } from './operations.ts';

let { id, currency, onclose }: { id: string; currency: string; onclose(): void } = $props();

const query = new Query(OfferSchedule, () => ({ id }));
const rows = $derived(query.data?.application?.offer?.terms.schedule ?? []);
const cells = $derived(rows.map((it) => [it.payment, it.interest, it.principal, it.balance]));
/** The same number of places throughout, so that the columns line up. */
const places = $derived(Math.max(0, ...cells.flat().map((it) => it.split('.')[1]?.length ?? 0)));
const figures = $derived(new Intl.NumberFormat('en', { minimumFractionDigits: places }));
</script>

<Dialog title="Payment schedule, in {currency}" isWide {onclose}>
  <Loaded {query}>
    <FigureTable
      label="Payments"
      heads={['Month', 'Payment', 'Interest', 'Principal', 'Balance']}
      --most-height="65vh"
    >
      {#each cells as amounts, index}
        <tr>
          <th scope="row">{rows[index]?.month}</th>
          {#each amounts as amount}
            <td>{figures.format(amount as Intl.StringNumericLiteral)}</td>
          {/each}
        </tr>
      {/each}
    </FigureTable>
  </Loaded>
</Dialog>
