<script lang="ts">
import type { FieldDefinition } from '#lib/api/fragments.ts';
import type { CaseFile } from '#lib/evidence/case-file.ts';
import { OUTCOMES } from '#lib/format/status.ts';
import { formatExact } from '#lib/format/times.ts';
import { counted, humanize } from '#lib/format/words.ts';
import Callout from '#lib/ui/Callout.svelte';
import Fact from '#lib/ui/Fact.svelte';
import FieldList from '../../runs/[id]/FieldList.svelte';
import Acts from './Acts.svelte';
import AftermathParts from './AftermathParts.svelte';
import AssessmentPart from './AssessmentPart.svelte';
import ConsultedParts from './ConsultedParts.svelte';
import { type CaseDocument, type Decision, nameOf, type Receipt } from './document.ts';
import Listed from './Listed.svelte';
import Part from './Part.svelte';

let { file, definitions }: { file: CaseFile; definitions: FieldDefinition[] } = $props();

const { contents, receipt, checkpoint, verifierKey } = $derived(file.document as CaseDocument);
const { summary, people } = $derived(contents);
const made: Receipt = $derived(JSON.parse(receipt.body));
const others = $derived(summary.decisions.filter((it) => it.event !== summary.disposition?.event));
const isErased = $derived(summary.actions.some(({ type }) => type === 'application.erased'));

function decidedBy({ decidedBy, outcome }: Decision): string {
  if (decidedBy.length > 0)
    return `by ${decidedBy.map((id) => people[id] ?? 'someone').join(' and ')}`;
  return outcome === 'INCOMPLETE' ? 'as the information did not come in time' : 'by the policy';
}
</script>

<article>
  <Part title="Disposition">
    {#if summary.disposition}
      {@const { outcome, at, reasons } = summary.disposition}
      <Callout tone={OUTCOMES[outcome].tone}>
        <b>{OUTCOMES[outcome].word}</b> {decidedBy(summary.disposition)} · {formatExact(at)}
      </Callout>
      <Listed label="Reasons" items={reasons.map(({ text }) => text)} />
    {:else}
      <Callout tone="neutral">There was no decision when this file was made.</Callout>
    {/if}
    {#each others as decision (decision.event)}
      <p>
        {decision.tookEffect ? 'Earlier decision' : 'A contest that changed nothing'}:
        <b>{OUTCOMES[decision.outcome].word}</b> {decidedBy(decision)} · {formatExact(decision.at)}
      </p>
      <Listed label="Its reasons" items={decision.reasons.map(({ text }) => text)} />
    {/each}
    <dl class="facts">
      <Fact label="Product">{summary.product.name}, policy version {summary.policy.number}</Fact>
      {#if summary.externalId}
        <Fact label="Submitter's reference">{summary.externalId}</Fact>
      {/if}
      <Fact label="Application in the log"><code>{summary.application}</code></Fact>
      <Fact label="File made">{formatExact(made.at)}</Fact>
      <Fact label="Personal details and comments">
        {file.hasPrivateData ? 'Included' : isErased ? 'Erased' : 'Left out'}
      </Fact>
    </dl>
  </Part>
  {#each summary.fieldVersions as version (version.number)}
    {@const values = { ...version.privateFields, ...version.fields }}
    <Part title="Fields, version {version.number}">
      <p class="muted">
        {humanize(version.source)} by {nameOf(version.actor, people)} · {formatExact(version.at)}
      </p>
      <FieldList
        definitions={definitions.filter(({ name }) => (values[name] ?? null) !== null)}
        {values}
        currency={version.currency}
      />
      {#if version.number > 1}
        <Listed
          label="Changed"
          items={version.changed.map((it) => summary.labels.fields[it]?.label ?? it)}
        />
        <Listed
          label="Holds lifted"
          items={version.liftedHolds.map((it) => summary.labels.reasons[it] ?? it)}
        />
      {/if}
    </Part>
  {/each}
  {#each summary.assessments as assessment, at (assessment.event)}
    <Part title="Assessment {at + 1}">
      <AssessmentPart {assessment} {summary} {definitions} />
    </Part>
  {/each}
  <ConsultedParts {contents} />
  <AftermathParts {contents} />
  <Part title="What people did, and why"><Acts {contents} /></Part>
  <Part title="How to verify this">
    <p>
      A printed page proves nothing by itself. The downloaded file has the same contents, with
      {counted(contents.events.length, 'audit event')} and a proof of each. With the log's public
      key, from a source that you trust, this checks the file with no server and evaluates every
      assessment again:
    </p>
    <pre class="verbatim">lendgraph audit verify {file.fileName} --key lendgraph.pub</pre>
    <h3>SHA-256 of the file's contents, logged as event {receipt.index}</h3>
    <pre class="verbatim">{made.data.digest}</pre>
    <h3>The signed checkpoint that the proofs lead to</h3>
    <pre class="verbatim">{checkpoint}</pre>
    <h3>The public key, as this server gives it</h3>
    <pre class="verbatim">{verifierKey}</pre>
  </Part>
  <Part title="Policy version {summary.policy.number}">
    {#each summary.runs as run (run.event)}
      <h3>
        Graph revision of the {humanize(run.workflow).toLowerCase()} run of {formatExact(run.at)}
      </h3>
      <pre class="verbatim">{run.revision}</pre>
    {/each}
    <h3>SHA-256 of the policy's text</h3>
    <pre class="verbatim">{summary.policy.hash}</pre>
    <h3>The policy's text</h3>
    <pre class="verbatim policy">{contents.policy}</pre>
  </Part>
</article>

<style>
article {
  padding: 0 clamp(14px, 4%, 32px) 28px;
  border: 1px solid var(--line);
  border-radius: 8px;
  background: var(--surface);
  overflow-wrap: anywhere;
}

@media print {
  article {
    padding: 0;
    border: 0;
  }

  .policy {
    padding: 0;
    border: 0;
    background: none;
    font-size: 8pt;
    break-inside: auto;
  }
}
</style>
