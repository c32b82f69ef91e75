<script lang="ts">
import FigureTable from '#lib/ui/FigureTable.svelte';
import type { Fault } from './operations.ts';

let { faults }: { faults: Fault[] } = $props();
</script>

<div style:--most-height="360px">
  <FigureTable label="Problems" heads={['Line', 'Column', 'Problem']} wordColumns={4}>
    {#each faults as { line, column, message }}
      <tr>
        <th scope="row">{line}</th>
        <td>{column}</td>
        <td>{message}</td>
      </tr>
    {/each}
  </FigureTable>
</div>
