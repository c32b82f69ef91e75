<script lang="ts">
import { formatShare } from '#lib/format/figures.ts';
import { formatCount } from '#lib/format/numbers.ts';
import { counted } from '#lib/format/words.ts';
import Badge from '#lib/ui/Badge.svelte';
import Card from '#lib/ui/Card.svelte';
import Empty from '#lib/ui/Empty.svelte';
import FigureTable from '#lib/ui/FigureTable.svelte';
import { VERDICTS } from '../../verdicts.ts';
import type { Changes } from '../operations.ts';

let { changes, rows, baselineName }: { changes: Changes; rows: number; baselineName: string } =
  $props();
</script>

<Card title="What changes" flush>
  {#snippet aside()}
    <span class="muted small">{counted(changes.count, 'case')}</span>
  {/snippet}
  {#if changes.count === 0}
    <Empty title="No case changes its outcome" />
  {:else}
    <FigureTable
      label="What changes"
      heads={[baselineName, 'Draft', 'Cases', 'Of all']}
      wordColumns={2}
    >
      {#each changes.moves as { before, after, count }}
        <tr>
          <td><Badge {...VERDICTS[before]} /></td>
          <td><Badge {...VERDICTS[after]} /></td>
          <td>{formatCount(count)}</td>
          <td class="muted">{formatShare(count / rows)}</td>
        </tr>
      {/each}
    </FigureTable>
  {/if}
</Card>
