<script lang="ts">
import type { Reason } from '#lib/api/fragments.ts';
import { formatCount } from '#lib/format/numbers.ts';
import Card from '#lib/ui/Card.svelte';
import FigureTable from '#lib/ui/FigureTable.svelte';
import Verdict from '../../Verdict.svelte';
import type { Changes } from '../operations.ts';
import { reasonText } from '../words.ts';
import CaseName from './CaseName.svelte';
import FirstFew from './FirstFew.svelte';

let {
  changes,
  reasons,
  baselineName,
}: { changes: Changes; reasons: Reason[]; baselineName: string } = $props();

function summarize([first, ...others]: string[]): string {
  const more = others.length > 0 ? `, and ${others.length} more` : '';
  return first ? reasonText(first, reasons) + more : '';
}

function whyOf({ before, after }: Changes['cases'][number]): string {
  if (after.outcome === 'REFUSED') return 'The draft would not accept its fields';
  return summarize(after.reasons) || `No longer: ${summarize(before.reasons) || 'refused'}`;
}
</script>

<Card title="Cases that change" flush>
  {#snippet aside()}
    {#if changes.count > changes.cases.length}
      <span class="muted small"
        >{changes.cases.length} of the {formatCount(changes.count)} are kept</span
      >
    {/if}
  {/snippet}
  <FirstFew items={changes.cases}>
    {#snippet children(cases)}
      <FigureTable
        label="Cases that change"
        heads={['Case', baselineName, 'Draft', 'Why']}
        wordColumns={4}
      >
        {#each cases as it}
          <tr>
            <th scope="row"><CaseName line={it.line} application={it.application} /></th>
            <td><Verdict outcome={it.before.outcome} score={it.before.score} /></td>
            <td><Verdict outcome={it.after.outcome} score={it.after.score} /></td>
            <td
              class="why muted"
              title={it.after.reasons.map((code) => reasonText(code, reasons)).join('\n')}
            >
              {whyOf(it)}
            </td>
          </tr>
        {/each}
      </FigureTable>
    {/snippet}
  </FirstFew>
</Card>

<style>
.why {
  width: 55%;
  min-width: 300px;
}
</style>
