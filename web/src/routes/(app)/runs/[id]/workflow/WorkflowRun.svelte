<script lang="ts">
import { Query } from '#lib/api/query.svelte.ts';
import { getSession } from '#lib/api/session.svelte.ts';
import { STATUSES } from '#lib/format/status.ts';
import { humanize, isRecord } from '#lib/format/words.ts';
import Badge from '#lib/ui/Badge.svelte';
import Callout from '#lib/ui/Callout.svelte';
import Card from '#lib/ui/Card.svelte';
import DataTree from '#lib/ui/DataTree.svelte';
import Page from '#lib/ui/Page.svelte';
import Time from '#lib/ui/Time.svelte';
import { isLendersOwn } from '#lib/workflows/kinds.ts';
import CancelRun from '../CancelRun.svelte';
import DraftDesk from '../drafting/DraftDesk.svelte';
import Failure from '../Failure.svelte';
import type { PanelProps } from '../panel.ts';
import RunPath from '../RunPath.svelte';
import { WorkflowLabel } from './operations.ts';
import Question from './Question.svelte';

let { run, transitions, answers, ondone }: Omit<PanelProps, 'application' | 'changeCount'> =
  $props();

const session = getSession();
const registered = new Query(WorkflowLabel, () => ({ name: run.workflow }));
const label = $derived(registered.data?.workflow?.label);
const starter = $derived(transitions[0]?.actor?.name);
const { application } = $derived(run);
</script>

<Page title={label ?? humanize(run.workflow)}>
  {#snippet badge()}
    <span role="status"><Badge {...STATUSES[run.status]} /></span>
  {/snippet}
  {#snippet summary()}
    Started <Time at={run.createdAt} />
    {#if starter}
      by {starter}
    {/if}
    {#if application}
      · On
      <a href="/runs/{application.run.id}">{application.externalId ?? application.product.name}</a>
    {/if}
  {/snippet}
  {#snippet actions()}
    {#if session.may('INSPECT') && label}
      <a class="button" href="/workflows/{run.workflow}">All its runs</a>
    {/if}
    {#if session.may('ADMINISTER') && !['COMPLETED', 'CANCELLED'].includes(run.status)}
      <CancelRun runId={run.id} {ondone} />
    {/if}
  {/snippet}
  {#if application?.erasedAt}
    <Callout tone="neutral" role="status">
      <b>Personal data erased <Time at={application.erasedAt} />.</b> This run's data went with its
      application's.
    </Callout>
  {/if}
  <Failure {run} {ondone} />
  <div class="columns" style:--columns="minmax(0, 2fr) minmax(0, 3fr)">
    <div class="stack">
      {#if isLendersOwn(run.workflow)}
        {#if answers.pause}
          {#key answers.pause.id}
            <Question {run} pause={answers.pause} {answers} />
          {/key}
        {/if}
        <Card title="State">
          {#if isRecord(run.state) && Object.keys(run.state).length > 0}
            <DataTree value={run.state} isVerbatim />
          {:else}
            <p class="muted">There is nothing to show.</p>
          {/if}
        </Card>
      {:else}
        <DraftDesk {run} {transitions} {ondone} />
      {/if}
    </div>
    <RunPath {run} {transitions} />
  </div>
</Page>
