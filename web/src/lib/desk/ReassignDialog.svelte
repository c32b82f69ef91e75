<script lang="ts">
import { Action } from '../api/action.svelte.ts';
import { getApi } from '../api/api.ts';
import { Query } from '../api/query.svelte.ts';
import FormDialog from '../ui/FormDialog.svelte';
import Loaded from '../ui/Loaded.svelte';
import SelectField from '../ui/SelectField.svelte';
import type { Claimable } from './claims.svelte.ts';
import { Reassign, Reviewers } from './operations.ts';

let { it, onchange, onclose }: { it: Claimable; onchange(): void; onclose(): void } = $props();

const api = getApi();
const action = new Action();
const people = new Query(Reviewers, () => ({}));
let to = $state('');

async function send() {
  if (!to) return [{ message: 'Choose who is to have it.' }];
  const { caseReassign } = await api.mutate(Reassign, { runId: it.id, to });
  onchange();
  return caseReassign.userErrors;
}
</script>

<!-- It opens once the list is there, so that the focus starts in it. -->
{#if people.data || people.error}
  <FormDialog title="Reassign this case" verb="Reassign" {action} {send} {onclose}>
    <Loaded query={people}>
      {#snippet children({ reviewers })}
        <SelectField
          label="Give it to"
          bind:value={to}
          options={[
            { value: '', label: 'Choose…' },
            ...reviewers
              .filter(({ id }) => id !== it.claimedBy?.id)
              .map(({ id, name }) => ({ value: id, label: name })),
          ]}
        />
      {/snippet}
    </Loaded>
  </FormDialog>
{/if}
