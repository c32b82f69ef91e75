<script lang="ts">
import type { FieldColumn } from '#lib/files/operations.ts';
import { formatCount } from '#lib/format/numbers.ts';
import { counted, formatPlain, isRecord } from '#lib/format/words.ts';
import Card from '#lib/ui/Card.svelte';
import FigureTable from '#lib/ui/FigureTable.svelte';
import Faults from './Faults.svelte';
import type { Sample } from './operations.ts';

let { sample, fields }: { sample: Sample; fields: FieldColumn[] } = $props();

const rows = $derived(
  sample.rows.map(({ line, fields }) => ({ line, values: isRecord(fields) ? fields : {} })),
);
const read = $derived(
  fields.map(({ field }) => field).filter(({ name }) => rows.some(({ values }) => name in values)),
);
const faults = $derived(sample.rows.flatMap(({ faults }) => faults));
</script>

<Card title="Preview" flush>
  {#snippet aside()}
    <span class="muted">
      Of the first {counted(sample.rowsChecked, 'row')}, {formatCount(sample.rowsRefused)} would be
      refused.
    </span>
  {/snippet}
  <FigureTable label="Rows as they are read" heads={['Line', ...read.map(({ label }) => label)]}>
    {#each rows as { line, values } (line)}
      <tr>
        <th scope="row">{line}</th>
        {#each read as { name } (name)}
          <td>{formatPlain(values[name] ?? '')}</td>
        {/each}
      </tr>
    {/each}
  </FigureTable>
  {#if faults.length > 0}
    <Faults {faults} />
  {/if}
</Card>
