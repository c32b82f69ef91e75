<script lang="ts">
import { tick, untrack } from 'svelte';
import type { FieldDefinition } from '#lib/api/fragments.ts';
import { useKeys } from '#lib/shell/keys.svelte.ts';
import Card from '#lib/ui/Card.svelte';
import Errors from '#lib/ui/Errors.svelte';
import Field from '#lib/ui/Field.svelte';
import FieldInput from '#lib/ui/FieldInput.svelte';
import { goto } from '$app/navigation';
import { Draft } from './draft.svelte.ts';
import type { ProductForm } from './operations.ts';

let { product }: { product: ProductForm } = $props();

const GROUPS: { title: string; note: string; classes: FieldDefinition['class'][] }[] = [
  {
    title: 'Request',
    note: 'Read by the policy and by reviewers',
    classes: ['DECISION', 'ADVISORY'],
  },
  { title: 'Applicant', note: 'Encrypted, and masked until revealed', classes: ['IDENTIFYING'] },
  {
    title: 'Monitoring',
    note: 'For aggregate reports, never the decision',
    classes: ['MONITORING'],
  },
  { title: 'Not kept', note: 'Accepted and never stored', classes: ['DISCARD'] },
];

const draft = new Draft(untrack(() => product));
let form: HTMLFormElement;
let submitButton: HTMLButtonElement;

async function submit(event: SubmitEvent): Promise<void> {
  event.preventDefault();
  if (await draft.submit((runId) => goto(`/runs/${runId}`))) return;
  await tick();
  form?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
}

function fillExample(): void {
  draft.fillExample();
  submitButton.focus();
}

useKeys([{ keys: 'e', does: 'Fill in an example', run: fillExample }]);
</script>

<form class="stack" novalidate onsubmit={submit} bind:this={form}>
  {#each GROUPS as { title, note, classes }, position (title)}
    {@const fields = product.fields.filter((field) => classes.includes(field.class))}
    {#if fields.length > 0 || position === 0}
      <Card {title}>
        {#snippet aside()}
          <span class="muted small">{note}</span>
        {/snippet}
        <div class="fields">
          {#each fields as field (field.name)}
            <FieldInput
              {field}
              currency={product.currency}
              value={draft.values[field.name] ?? ''}
              error={draft.errorAt(field)}
              onchange={(value) => draft.set(field, value)}
            />
          {/each}
          {#if position === 0}
            <Field
              label="Reference"
              optional
              hint="To find it by. Keep names out of it."
              error={draft.referenceError}
            >
              {#snippet children(control)}
                <input {...control} autocomplete="off" bind:value={draft.reference}>
              {/snippet}
            </Field>
          {/if}
        </div>
      </Card>
    {/if}
  {/each}
  <footer class="stack tight">
    <Errors errors={draft.otherErrors} />
    <div class="row">
      <button
        type="submit"
        class="button solid"
        aria-disabled={draft.action.isBusy}
        bind:this={submitButton}
      >
        Submit application
      </button>
      <button type="button" class="button" onclick={fillExample}>Fill in an example</button>
    </div>
  </footer>
</form>

<style>
.fields {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(230px, 1fr));
  gap: 12px 16px;
}

.fields :global(:is(input, select)) {
  scroll-margin-block: 80px;
}

footer {
  position: sticky;
  bottom: 0;
  margin: -10px 0;
  padding: 10px 0;
  background: var(--page);
}
</style>
