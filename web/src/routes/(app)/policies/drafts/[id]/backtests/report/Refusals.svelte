<script lang="ts">
import FigureTable from '#lib/fairness/FigureTable.svelte';
import { counted, humanize } from '#lib/format/words.ts';
import Card from '#lib/ui/Card.svelte';
import type { Report } from '../operations.ts';
import { inFormWords } from '../words.ts';
import CaseName from './CaseName.svelte';
import FirstFew from './FirstFew.svelte';

let { result }: { result: Report['candidate'] } = $props();
</script>

<Card title="Refused cases" flush>
  {#snippet aside()}
    <span class="muted small"
      >{counted(result.refused, 'case')} could not be assessed. The first 100 faults are kept</span
    >
  {/snippet}
  <FirstFew items={result.refusals}>
    {#snippet children(refusals)}
      <FigureTable label="Refused cases" titles={['Case', 'Fault']} wordColumns={2}>
        {#each refusals as { line, application, field, message }}
          <tr>
            <th scope="row"><CaseName {line} {application} /></th>
            <td>{inFormWords(message).replace(field, humanize(field))}</td>
          </tr>
        {/each}
      </FigureTable>
    {/snippet}
  </FirstFew>
</Card>

<style>
td {
  width: 75%;
}
</style>
