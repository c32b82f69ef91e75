<script lang="ts">
import { untrack } from 'svelte';
import { getSession } from '#lib/api/session.svelte.ts';
import ClaimControls from '#lib/desk/ClaimControls.svelte';
import NextCaseButton from '#lib/desk/NextCaseButton.svelte';
import { amountOf } from '#lib/format/fields.ts';
import { standingOf } from '#lib/format/status.ts';
import { humanize } from '#lib/format/words.ts';
import Badge from '#lib/ui/Badge.svelte';
import Callout from '#lib/ui/Callout.svelte';
import Empty from '#lib/ui/Empty.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import Page from '#lib/ui/Page.svelte';
import Time from '#lib/ui/Time.svelte';
import { isUnderwriting } from '#lib/workflows/kinds.ts';
import { Answers } from './answers.svelte.ts';
import CancelRun from './CancelRun.svelte';
import CaseFields from './CaseFields.svelte';
import CallsPanel from './calls/CallsPanel.svelte';
import DecisionCard from './DecisionCard.svelte';
import DocumentsPanel from './documents/DocumentsPanel.svelte';
import DraftingPanel from './drafting/DraftingPanel.svelte';
import Evidence from './Evidence.svelte';
import Failure from './Failure.svelte';
import FieldChanges from './FieldChanges.svelte';
import Notes from './Notes.svelte';
import NoticesPanel from './notices/NoticesPanel.svelte';
import OfferPanel from './offer/OfferPanel.svelte';
import Retention from './Retention.svelte';
import RunPath from './RunPath.svelte';
import Runs from './Runs.svelte';
import RepaymentsPanel from './repayments/RepaymentsPanel.svelte';
import { RunWatch } from './run-watch.svelte.ts';
import ScreeningPanel from './screening/ScreeningPanel.svelte';
import SummaryPanel from './summary/SummaryPanel.svelte';
import WorkflowRun from './workflow/WorkflowRun.svelte';
import WorkflowsPanel from './workflow/WorkflowsPanel.svelte';

let { id }: { id: string } = $props();

const session = getSession();
const watch = new RunWatch(untrack(() => id));
const refresh = () => watch.query.refresh();
const answers = new Answers(watch.query);
const leaving = $derived(
  answers.pause ? { id, isMine: !!answers.case && answers.claims.isMine(answers.case) } : undefined,
);
</script>

<Loaded query={watch.query}>
  {#snippet children({ run })}
    {#if run && !isUnderwriting(run.workflow)}
      <WorkflowRun {run} transitions={watch.transitions} {answers} ondone={refresh} />
    {:else if run}
      {@const { application, policyVersion } = run}
      {@const title = application
        ? [application.product.name, amountOf(application)]
        : [humanize(run.workflow)]}
      <Page title={title.filter(Boolean).join(' · ')}>
        {#snippet badge()}
          <span role="status"
            ><Badge {...standingOf(application?.run.status ?? run.status, application)} /></span
          >
          {#if application?.erasedAt}
            <Badge word="Erased" tone="neutral" />
          {:else if application?.legalHold}
            <Badge word="Legal hold" tone="accent" />
          {/if}
        {/snippet}
        {#snippet summary()}
          {#if application?.externalId}
            {application.externalId} ·
          {/if}
          Submitted <Time at={application?.createdAt ?? run.createdAt} />
          {#if application}
            by {application.submittedBy.name}
          {/if}
          {#if policyVersion}
            · Policy version {policyVersion.number}
          {/if}
        {/snippet}
        {#snippet actions()}
          {#if session.may('INSPECT') && application}
            <a class="button" href="/audit?application={application.id}">Audit events</a>
          {/if}
          {#if session.may('ADMINISTER') && !['COMPLETED', 'CANCELLED'].includes(run.status)}
            <CancelRun runId={run.id} ondone={refresh} />
          {/if}
          {#if session.may('REVIEW')}
            <NextCaseButton {leaving} isHeldBack={answers.decision.isBusy} />
          {/if}
        {/snippet}
        {#if application?.erasedAt}
          <Callout tone="neutral" role="status">
            <b>Personal data erased <Time at={application.erasedAt} />.</b> The applicant's details,
            the reference and everything that people wrote are gone. The decision and its fields
            remain.
          </Callout>
        {/if}
        <Failure {run} ondone={refresh} />
        <ClaimControls claims={answers.claims} target={() => answers.case} />
        <div class="columns">
          <div class="stack case">
            <DecisionCard {run} transitions={watch.transitions} {answers} />
            {#if application}
              {@const { transitions, changeCount } = watch}
              {@const panel = {
                run,
                application,
                transitions,
                answers,
                changeCount,
                ondone: refresh,
              }}
              <OfferPanel {...panel} />
              <SummaryPanel {...panel} />
              <ScreeningPanel {...panel} />
              <DocumentsPanel {...panel} />
              <CallsPanel {...panel} />
              <NoticesPanel {...panel} />
              <DraftingPanel {...panel} />
              <RepaymentsPanel {...panel} />
              <WorkflowsPanel {...panel} />
              <Runs {application} currentId={run.id} />
              <FieldChanges
                {application}
                definitions={policyVersion?.fields ?? []}
                reasons={policyVersion?.reasons ?? []}
              />
              <Notes {application} ondone={refresh} />
              {#key application.fieldVersions?.length}
                <CaseFields {application} definitions={policyVersion?.fields ?? []} />
              {/key}
              {#if session.may('INSPECT')}
                <Evidence {application} />
                {#if !application.erasedAt}
                  <Retention {application} ondone={refresh} />
                {/if}
              {/if}
            {/if}
          </div>
          <RunPath {run} transitions={watch.transitions} />
        </div>
      </Page>
    {:else}
      <Page title="No such run">
        <Empty title="There is no run here that you may see">
          <a href="/applications">Go to the applications</a>
        </Empty>
      </Page>
    {/if}
  {/snippet}
</Loaded>

<style>
.columns {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-items: start;
  gap: var(--gap);
}

@container page (width >= 720px) {
  .columns {
    grid-template-columns: clamp(300px, 29%, 400px) minmax(0, 1fr);
  }
}
</style>
