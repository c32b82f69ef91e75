<script lang="ts">
import { Query } from '#lib/api/query.svelte.ts';
import { getSession } from '#lib/api/session.svelte.ts';
import { STATUSES } from '#lib/format/status.ts';
import { humanize } from '#lib/format/words.ts';
import Badge from '#lib/ui/Badge.svelte';
import Card from '#lib/ui/Card.svelte';
import { Opened } from '#lib/ui/opened.svelte.ts';
import Time from '#lib/ui/Time.svelte';
import { isLendersOwn } from '#lib/workflows/kinds.ts';
import type { Workflow } from '#lib/workflows/operations.ts';
import StartDialog from '#lib/workflows/StartDialog.svelte';
import type { PanelProps } from '../panel.ts';
import { Startable } from './operations.ts';

let { application }: PanelProps = $props();

const session = getSession();
const dialog = new Opened<Workflow>();
const query = new Query(Startable, () => ({}));
const own = $derived(query.data?.workflows.filter(({ name }) => isLendersOwn(name)) ?? []);
const mayStart = $derived(session.may('SUBMIT') && !application.erasedAt);
const startable = $derived(own.filter((it) => mayStart && it.application !== 'NONE'));
const runs = $derived(application.runs.filter(({ workflow }) => isLendersOwn(workflow)));
</script>

{#if runs.length + startable.length > 0}
  <Card title="Workflows">
    {#each runs as { id, workflow, status, createdAt } (id)}
      <p class="row run">
        <span>
          <a href="/runs/{id}"
            >{own.find((it) => it.name === workflow)?.label ?? humanize(workflow)}</a
          >
          <span class="muted">· <Time at={createdAt} /></span>
        </span>
        <Badge {...STATUSES[status]} />
      </p>
    {/each}
    {#if startable.length > 0}
      <div class="row">
        {#each startable as workflow (workflow.name)}
          <button type="button" class="button compact" onclick={() => dialog.open(workflow)}>
            {workflow.label}…
          </button>
        {/each}
      </div>
    {/if}
  </Card>
{/if}
{#if dialog.current}
  <StartDialog workflow={dialog.current} applicationId={application.id} onclose={dialog.close} />
{/if}

<style>
.run {
  justify-content: space-between;
}
</style>
