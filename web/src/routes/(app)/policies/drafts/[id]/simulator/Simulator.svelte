<script lang="ts">
import type { FieldDefinition } from '#lib/api/fragments.ts';
import { Query } from '#lib/api/query.svelte.ts';
import { valueOfText } from '#lib/format/fields.ts';
import GraphCanvas from '#lib/graph/GraphCanvas.svelte';
import Card from '#lib/ui/Card.svelte';
import Empty from '#lib/ui/Empty.svelte';
import Errors from '#lib/ui/Errors.svelte';
import FieldInput from '#lib/ui/FieldInput.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import type { PolicyCheck } from '../operations.ts';
import { viewOf } from './looks.ts';
import { Simulate } from './operations.ts';
import SimulationResult from './SimulationResult.svelte';

interface Props {
  source: string;
  check: PolicyCheck;
  /** Held by the page, so that the case outlasts a visit to another tab. */
  typed: Record<string, string>;
  ontype(name: string, value: string): void;
}

let { source, check, typed, ontype }: Props = $props();

const SIMULATE_AFTER_MS = 250;

/** No rule reads the other classes, so they are asked for only where nothing can stand in. */
const isAsked = (field: FieldDefinition) =>
  field.class === 'DECISION' || (field.required && field.example === null);
const textOf = (field: FieldDefinition) =>
  Object.keys(typed).includes(field.name) ? (typed[field.name] ?? '') : String(field.example ?? '');
const fields = $derived(check.fields);

function request() {
  const given = fields
    .filter((field) => isAsked(field) || field.required)
    .map((field) => [field.name, valueOfText(field, textOf(field))]);
  return { source, fields: Object.fromEntries(given) };
}

let sent = $state.raw(request());
$effect(() => {
  const next = request();
  const timer = setTimeout(() => {
    sent = next;
  }, SIMULATE_AFTER_MS);
  return () => clearTimeout(timer);
});

const query = new Query(Simulate, () => sent);
const result = $derived(query.data?.policySimulate);
const errors = $derived(result?.userErrors ?? []);
const isOn = (field: FieldDefinition, error: (typeof errors)[number]) =>
  error.field?.[1] === field.name;
const errorAt = (field: FieldDefinition) =>
  errors.find((it) => isOn(field, it))?.message.replace(field.name, () => field.label);
const otherErrors = $derived(
  errors.filter((it) => !fields.some((field) => isAsked(field) && isOn(field, it))),
);
const view = $derived(viewOf(result?.simulation));
</script>

<div class="columns">
  <Card title="Application">
    {#snippet aside()}
      <span class="muted small">Nothing is stored</span>
    {/snippet}
    {#each fields.filter(isAsked) as field (field.name)}
      <FieldInput
        {field}
        value={textOf(field)}
        currency={result?.simulation?.currency ?? null}
        error={errorAt(field)}
        onchange={(value) => ontype(field.name, value)}
      />
    {/each}
  </Card>
  <div class="stack">
    <Loaded {query}>
      {#snippet children({ policySimulate: { simulation } })}
        {#if simulation}
          <SimulationResult {simulation} />
        {:else}
          <Errors errors={otherErrors} />
          <Empty title="This application would be refused">Mend its fields to see a result.</Empty>
        {/if}
      {/snippet}
    </Loaded>
  </div>
  {#if check.graph}
    <Card title="Path" flush>
      <GraphCanvas graph={check.graph} {view} label="The path of this application" />
    </Card>
  {/if}
</div>

<style>
@container page (width >= 700px) {
  .columns {
    grid-template-columns: 260px minmax(0, 1fr);
  }

  .columns > :global(:nth-child(3)) {
    grid-column: 2;
  }
}

@container page (width >= 1040px) {
  .columns {
    grid-template-columns: 260px minmax(0, 1fr) 400px;
  }

  .columns > :global(:nth-child(3)) {
    grid-column: 3;
  }
}
</style>
