<script lang="ts">
import { Query } from '#lib/api/query.svelte.ts';
import { formatCount } from '#lib/format/numbers.ts';
import Callout from '#lib/ui/Callout.svelte';
import Card from '#lib/ui/Card.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import Page from '#lib/ui/Page.svelte';
import Table from '#lib/ui/Table.svelte';
import Time from '#lib/ui/Time.svelte';
import OpenRuns from './OpenRuns.svelte';
import { type WorkflowRow, Workflows } from './operations.ts';

const query = new Query(Workflows, () => ({}));
</script>

{#snippet name(row: WorkflowRow)}
  <a class="opens-row" href="/workflows/{row.id}">{row.label}</a>
{/snippet}
{#snippet purpose(row: WorkflowRow)}
  <span class="muted" title={row.description}>{row.description}</span>
{/snippet}
{#snippet starters(row: WorkflowRow)}
  {row.openToPartners ? 'Staff and partners' : 'Staff'}
{/snippet}
{#snippet open(row: WorkflowRow)}
  <OpenRuns name={row.id} />
{/snippet}

<Page title="Workflows">
  {#snippet summary()}
    The graphs that run beside underwriting. An operator adds your own with the setting WORKFLOWS.
  {/snippet}
  <Loaded {query}>
    {#snippet children({ workflows, missingRevisions })}
      {#each missingRevisions as { revision, problem, runs, runCount } (revision)}
        <Callout tone="bad" role="alert">
          <p><b>Some runs cannot go on.</b> {problem}</p>
          <p class="row">
            {#each runs as { id, createdAt } (id)}
              <a href="/runs/{id}">Started <Time at={createdAt} /></a>
            {/each}
            {#if runCount > runs.length}
              and {formatCount(runCount - runs.length)} more
            {/if}
          </p>
        </Callout>
      {/each}
      <Card title="Registered" flush>
        <Table
          label="Workflows"
          rows={workflows}
          columns={[
            { title: 'Workflow', cell: name, width: '200px' },
            { title: 'What it does', cell: purpose, needs: 'medium' },
            { title: 'Started by', cell: starters, width: '160px', needs: 'wide' },
            { title: 'Open runs', cell: open, width: '150px' },
          ]}
        />
      </Card>
    {/snippet}
  </Loaded>
</Page>
