<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import { getApi } from '#lib/api/api.ts';
import { createCaseFile, saveCaseFile } from '#lib/evidence/case-file.ts';
import { useKeys } from '#lib/shell/keys.svelte.ts';
import Card from '#lib/ui/Card.svelte';
import Errors from '#lib/ui/Errors.svelte';
import Icon from '#lib/ui/Icon.svelte';
import { goto } from '$app/navigation';
import type { Application } from './operations.ts';
import Reassessment from './Reassessment.svelte';

let { application }: { application: Application } = $props();

const api = getApi();
const action = new Action();
const printable = $derived(`/case-files/${application.id}`);
/** Changes with each new assessment, which an earlier check says nothing about. */
const passes = $derived(`${application.runs.length} ${application.fieldVersions?.length}`);

async function download() {
  const { caseFile, userErrors } = await createCaseFile(api, application.id);
  if (caseFile) saveCaseFile(caseFile);
  return userErrors;
}

useKeys([{ keys: 'f', does: 'Go to the printable case file', run: () => goto(printable) }]);
</script>

<Card title="Evidence">
  {#key passes}
    <Reassessment applicationId={application.id} />
  {/key}
  <div class="stack tight">
    <h3>Case file</h3>
    <p class="muted small">The whole record, with proofs. The audit log records who makes one.</p>
    <div class="row">
      <button
        type="button"
        class="button compact"
        aria-disabled={action.isBusy}
        onclick={() => action.run(download)}
      >
        <Icon name="download" size={13} />Download
      </button>
      <a class="button compact" href={printable}>Printable page</a>
    </div>
    <Errors errors={action.errors} />
  </div>
</Card>
