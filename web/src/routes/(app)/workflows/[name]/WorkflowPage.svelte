<script lang="ts">
import { untrack } from 'svelte';
import { LiveQuery } from '#lib/api/live-query.svelte.ts';
import { getSession } from '#lib/api/session.svelte.ts';
import GraphCanvas from '#lib/graph/GraphCanvas.svelte';
import Card from '#lib/ui/Card.svelte';
import Empty from '#lib/ui/Empty.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import { Opened } from '#lib/ui/opened.svelte.ts';
import Page from '#lib/ui/Page.svelte';
import Time from '#lib/ui/Time.svelte';
import StartDialog from '#lib/workflows/StartDialog.svelte';
import { WorkflowTraffic } from '../operations.ts';
import RunTable from './RunTable.svelte';
import { viewOfTraffic } from './traffic-view.ts';

let { name }: { name: string } = $props();

const session = getSession();
const dialog = new Opened<true>();
const query = new LiveQuery(WorkflowTraffic, () => ({ name }), { workflow: untrack(() => name) });
</script>

<Loaded {query}>
  {#snippet children({ workflow })}
    {#if workflow}
      <Page title={workflow.label}>
        {#snippet summary()}
          {workflow.description}
        {/snippet}
        {#snippet actions()}
          {#if workflow.application === 'REQUIRED'}
            <span class="muted">It is started from a case's page.</span>
          {:else if session.may('SUBMIT')}
            <button type="button" class="button solid" onclick={() => dialog.open(true)}>
              Start a run…
            </button>
          {/if}
        {/snippet}
        <div class="columns" style:--columns="minmax(0, 5fr) minmax(0, 7fr)">
          <Card title="Paths taken" flush>
            {#snippet aside()}
              <span class="muted small">Counting began <Time at={workflow.traffic.since} /></span>
            {/snippet}
            <GraphCanvas
              graph={workflow.graph}
              view={viewOfTraffic(workflow)}
              label="The workflow's steps"
              hasEdgeLabels
            />
          </Card>
          <RunTable {name} graph={workflow.graph} />
        </div>
      </Page>
      {#if dialog.current}
        <StartDialog {workflow} onclose={dialog.close} />
      {/if}
    {:else}
      <Page title="No such workflow">
        <Empty title="No workflow of this name is registered">
          <a href="/workflows">Go to the workflows</a>
        </Empty>
      </Page>
    {/if}
  {/snippet}
</Loaded>
