<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import { Query } from '#lib/api/query.svelte.ts';
import { getSession } from '#lib/api/session.svelte.ts';
import { type CaseFile, createCaseFile, saveCaseFile } from '#lib/evidence/case-file.ts';
import { amountOf } from '#lib/format/fields.ts';
import Card from '#lib/ui/Card.svelte';
import Empty from '#lib/ui/Empty.svelte';
import Errors from '#lib/ui/Errors.svelte';
import Icon from '#lib/ui/Icon.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import Page from '#lib/ui/Page.svelte';
import { CaseFileSubject } from './operations.ts';
import Sheet from './Sheet.svelte';

let { id }: { id: string } = $props();

const session = getSession();
const subject = new Query(CaseFileSubject, () => ({ id }));
const action = new Action();
let file = $state.raw<CaseFile | null>(null);

async function make() {
  const { caseFile, userErrors } = await createCaseFile(session.api, id);
  file = caseFile;
  return userErrors;
}
</script>

<Loaded query={subject}>
  {#snippet children({ application })}
    {#if application}
      {@const { product, externalId, erasedAt, run, policyVersion } = application}
      <div class="paper">
        <Page title="Case file">
          {#snippet summary()}
            {[product.name, amountOf(application), externalId].filter(Boolean).join(' · ')}
          {/snippet}
          {#snippet actions()}
            <div class="row unprinted">
              <a class="button quiet" href="/runs/{run.id}">Back to the run</a>
              {#if file}
                <button type="button" class="button" onclick={() => file && saveCaseFile(file)}>
                  <Icon name="download" size={14} />Download with proofs
                </button>
                <button type="button" class="button solid" onclick={() => print()}>Print</button>
              {/if}
            </div>
          {/snippet}
          {#if file}
            <Sheet {file} definitions={policyVersion.fields} />
          {:else}
            <Card title="Making a case file is recorded">
              <p>
                It gathers the inputs, the policy, every rule's values, documents, screenings,
                notices, what people did and why, and the proofs. The audit log records that you
                made it.
              </p>
              <p class="muted">
                {#if erasedAt}
                  This application is erased, so the file has no personal details or comments.
                {:else if session.may('REVIEW')}
                  It shows the applicant's identifying fields and all comments, unmasked.
                {:else}
                  For your role, it leaves out identifying fields and comments.
                {/if}
              </p>
              <Errors errors={action.errors} />
              <div class="row">
                <button
                  type="button"
                  class="button solid"
                  aria-disabled={action.isBusy}
                  onclick={() => action.run(make)}
                >
                  Make the case file
                </button>
              </div>
            </Card>
          {/if}
        </Page>
      </div>
    {:else}
      <Page title="No such application">
        <Empty title="There is no application here">
          <a href="/applications">Go to the applications</a>
        </Empty>
      </Page>
    {/if}
  {/snippet}
</Loaded>

<style>
.paper {
  max-width: 860px;
  margin: 0 auto;
}
</style>
