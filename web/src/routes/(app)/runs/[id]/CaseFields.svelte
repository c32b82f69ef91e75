<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import type { FieldDefinition } from '#lib/api/fragments.ts';
import { getSession } from '#lib/api/session.svelte.ts';
import { isRecord } from '#lib/format/words.ts';
import Card from '#lib/ui/Card.svelte';
import Errors from '#lib/ui/Errors.svelte';
import Icon from '#lib/ui/Icon.svelte';
import FieldList from './FieldList.svelte';
import { type Application, Reveal } from './operations.ts';

let { application, definitions }: { application: Application; definitions: FieldDefinition[] } =
  $props();

const session = getSession();
const reveal = new Action();
let revealed = $state.raw<Record<string, unknown> | null>(null);

const values = $derived(isRecord(application.fields) ? application.fields : {});
const open = $derived(
  definitions.filter(
    (it) => it.class === 'DECISION' || (it.class === 'ADVISORY' && !application.erasedAt),
  ),
);
const identifying = $derived(definitions.filter((it) => it.class === 'IDENTIFYING'));
/** A partner is only shown again what it sent. Staff always ask, so that the look is recorded. */
const isPartner = !session.may('INSPECT');

async function askServer() {
  const { fields, userErrors } = (await session.api.mutate(Reveal, { id: application.id }))
    .applicationReveal;
  if (isRecord(fields)) revealed = fields;
  return userErrors;
}

function toggle(): void {
  if (revealed) revealed = null;
  else if (isPartner) revealed = values;
  else void reveal.run(askServer);
}
</script>

<Card title="Application">
  <FieldList definitions={open} {values} currency={application.currency} />
</Card>
{#if identifying.length > 0}
  <Card title="Applicant">
    {#snippet aside()}
      {#if !application.erasedAt && (isPartner || session.may('REVIEW'))}
        <button type="button" class="button compact" aria-disabled={reveal.isBusy} onclick={toggle}>
          <Icon name="eye" size={13} />{revealed ? 'Hide' : 'Reveal'}
        </button>
      {/if}
    {/snippet}
    <Errors errors={reveal.errors} />
    {#if application.erasedAt}
      <p class="muted">Erased. Nobody can reveal these details.</p>
    {:else if revealed}
      <FieldList definitions={identifying} values={revealed} currency={application.currency} />
    {:else}
      <dl class="facts">
        {#each identifying as { name, label } (name)}
          <div>
            <dt>{label}</dt>
            <dd class="muted"><span role="img" aria-label="Masked">••••••</span></dd>
          </div>
        {/each}
      </dl>
      {#if session.may('REVIEW')}
        <p class="muted small">The audit log records who reveals these.</p>
      {/if}
    {/if}
  </Card>
{/if}
