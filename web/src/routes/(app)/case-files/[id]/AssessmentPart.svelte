<script lang="ts">
import type { FieldDefinition } from '#lib/api/fragments.ts';
import { formatNumber, toDecimal } from '#lib/format/numbers.ts';
import { RECOMMENDATIONS } from '#lib/format/status.ts';
import { formatExact } from '#lib/format/times.ts';
import StageRules from '#lib/rules/StageRules.svelte';
import Fact from '#lib/ui/Fact.svelte';
import FieldList from '../../runs/[id]/FieldList.svelte';
import type { Assessment, Contents } from './document.ts';
import Listed from './Listed.svelte';
import { type LoggedStage, toStage } from './logged-stage.ts';

interface Props {
  assessment: Assessment;
  summary: Contents['summary'];
  definitions: FieldDefinition[];
}

let { assessment, summary, definitions }: Props = $props();

const currency = $derived(
  summary.fieldVersions.find(({ number }) => number === assessment.fieldVersion)?.currency ?? '',
);
</script>

{#snippet stages(logged: LoggedStage[], kind: string)}
  {#each logged.map((it) => toStage(it, summary.labels)) as stage (stage.name)}
    <h3 class="stage">{kind}: {stage.label}</h3>
    <StageRules {stage} {currency} />
  {/each}
{/snippet}

<p class="muted">
  On version {assessment.fieldVersion} of the fields · {formatExact(assessment.at)}
</p>
<dl class="facts">
  <Fact label="The policy says"><b>{RECOMMENDATIONS[assessment.recommendation]}</b></Fact>
  {#if assessment.score !== null}
    <Fact label="Score">{formatNumber(toDecimal(assessment.score), 'NUMBER', '', 12)}</Fact>
  {/if}
  {#if assessment.needsSecondApproval}
    <Fact label="Approvals needed">Two people</Fact>
  {/if}
</dl>
<Listed label="Reasons" items={assessment.reasons.map(({ text }) => text)} />
<Listed label="What bars an approval" items={assessment.holds.map(({ text }) => text)} />
<h3 class="stage">Inputs, with defaults filled in</h3>
<FieldList
  definitions={definitions.filter((it) => it.class === 'DECISION')}
  values={assessment.inputs}
  {currency}
/>
<h3>SHA-256 of the inputs</h3>
<pre class="verbatim">{assessment.inputsHash}</pre>
{@render stages(assessment.stages, 'Stage')}
{@render stages(assessment.skippedHardStops, 'Rules that still count in a skipped stage')}

<style>
.stage {
  padding-top: 8px;
  color: var(--text);
  font-size: inherit;
  font-weight: 600;
}
</style>
