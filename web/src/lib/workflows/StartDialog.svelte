<script lang="ts">
import { goto } from '$app/navigation';
import { getApi } from '../api/api.ts';
import { StartRun, type Workflow } from './operations.ts';
import SchemaDialog from './SchemaDialog.svelte';

interface Props {
  workflow: Workflow;
  applicationId?: string;
  onclose(): void;
}

let { workflow, applicationId, onclose }: Props = $props();

const api = getApi();
/** If a reply is lost, sending the form again opens the run that the first try started. */
const idempotencyKey = crypto.getRandomValues(new Uint32Array(4)).join('-');

async function send(given: unknown) {
  const input = { workflow: workflow.name, applicationId, input: given, idempotencyKey };
  const { runStart } = await api.mutate(StartRun, { input: { ...input, waitSeconds: 0 } });
  if (runStart.run) await goto(`/runs/${runStart.run.id}`);
  return runStart.userErrors;
}
</script>

<SchemaDialog
  title={workflow.label}
  verb="Start the run"
  schema={workflow.inputSchema}
  root="input"
  {send}
  {onclose}
>
  {#if workflow.description}
    <p class="muted">{workflow.description}</p>
  {/if}
</SchemaDialog>
