<script lang="ts">
import { counted, humanize } from '#lib/format/words.ts';
import Card from '#lib/ui/Card.svelte';
import FigureTable from '#lib/ui/FigureTable.svelte';
import type { Report } from '../operations.ts';
import CaseName from './CaseName.svelte';
import FirstFew from './FirstFew.svelte';

let { result }: { result: Report['candidate'] } = $props();

/** One wrong column refuses many rows in the same words. */
const faults = $derived([
  ...Map.groupBy(result.refusals, ({ field, message }) => message.replace(field, humanize(field))),
]);
</script>

{#snippet names(cases: typeof result.refusals)}
  <ul class="row">
    {#each cases as { line, application }}
      <li><CaseName {line} {application} /></li>
    {/each}
  </ul>
{/snippet}

<Card title="Refused cases" flush>
  {#snippet aside()}
    <span class="muted small"
      >{counted(result.refused, 'case')} not assessed{result.refusals.length >= 100
        ? '. These are the first 100 faults'
        : ''}</span
    >
  {/snippet}
  <FirstFew items={faults}>
    {#snippet children(shown)}
      <FigureTable label="Refused cases" heads={['Fault', 'Where']} wordColumns={2}>
        {#each shown as [message, cases] (message)}
          <tr>
            <th scope="row">{message}</th>
            <td>
              {#if cases.length > 1}
                <details>
                  <summary>{counted(cases.length, 'case')}</summary>
                  {@render names(cases)}
                </details>
              {:else}
                {@render names(cases)}
              {/if}
            </td>
          </tr>
        {/each}
      </FigureTable>
    {/snippet}
  </FirstFew>
</Card>

<style>
tr {
  vertical-align: baseline;
}

td {
  width: 30%;
}
</style>
