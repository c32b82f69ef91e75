<script lang="ts">
import { amountOf } from '#lib/format/fields.ts';
import Table from '#lib/ui/Table.svelte';
import Time from '#lib/ui/Time.svelte';
import Verdict from '../Verdict.svelte';
import type { Disagreement } from './operations.ts';

let { nodes, isStale }: { nodes: Disagreement[]; isStale: boolean } = $props();
const rows = $derived(nodes.map((it) => ({ ...it, id: it.application.id })));

function reasonOf({ live, candidate }: Disagreement): string {
  if (!candidate.recommendation) return 'The draft would not accept its fields';
  const texts = (verdict: typeof live) => verdict.reasons.map(({ text }) => text).join('; ');
  return texts(candidate) || `No longer: ${texts(live)}`;
}
</script>

{#snippet name({ application }: Disagreement)}
  <a class="opens-row" href="/runs/{application.run.id}"
    >{application.externalId ?? amountOf(application) ?? 'Application'}</a
  >
{/snippet}
{#snippet live(row: Disagreement)}
  <Verdict outcome={row.live.recommendation} score={row.live.score} />
{/snippet}
{#snippet candidate(row: Disagreement)}
  <Verdict outcome={row.candidate.recommendation} score={row.candidate.score} />
{/snippet}
{#snippet reason(row: Disagreement)}
  <span class="muted">{reasonOf(row)}</span>
{/snippet}
{#snippet received(row: Disagreement)}
  <span class="muted"><Time at={row.application.createdAt} /></span>
{/snippet}

<Table
  label="Disagreements"
  {rows}
  {isStale}
  columns={[
    { title: 'Application', cell: name },
    { title: 'Live', cell: live },
    { title: 'Draft', cell: candidate },
    { title: 'Why', cell: reason, width: '38%', needs: 'wide' },
    { title: 'Received', cell: received, width: '104px', isNumber: true, needs: 'medium' },
  ]}
/>
