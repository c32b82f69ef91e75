<script lang="ts">
import { untrack } from 'svelte';
import { Action } from '#lib/api/action.svelte.ts';
import type { ResumeAction } from '#lib/api/graphql.ts';
import { isRecord } from '#lib/format/words.ts';
import Callout from '#lib/ui/Callout.svelte';
import Card from '#lib/ui/Card.svelte';
import DataTree from '#lib/ui/DataTree.svelte';
import Errors from '#lib/ui/Errors.svelte';
import Field from '#lib/ui/Field.svelte';
import FormDialog from '#lib/ui/FormDialog.svelte';
import { Opened } from '#lib/ui/opened.svelte.ts';
import TextField from '#lib/ui/TextField.svelte';
import Time from '#lib/ui/Time.svelte';
import SchemaDialog from '#lib/workflows/SchemaDialog.svelte';
import type { Answers, Pause } from '../answers.svelte.ts';
import { labelOf } from '../narrate.ts';
import type { Run } from '../operations.ts';
import { questionIn } from './question.ts';

let { run, pause, answers }: { run: Run; pause: Pause; answers: Answers } = $props();

const BUTTONS: { action: ResumeAction; label: string; tone?: string; hasForm?: true }[] = [
  { action: 'APPROVE', label: 'Approve', tone: 'good' },
  { action: 'SUPPLY_INFORMATION', label: 'Answer…', hasForm: true },
  { action: 'EDIT', label: 'Edit…', hasForm: true },
  { action: 'REGENERATE', label: 'Regenerate' },
  { action: 'DECLINE', label: 'Decline', tone: 'bad' },
];

const [sending, editing] = [new Action(), new Action()];
const dialog = new Opened<ResumeAction>();
const { question, text, details } = $derived(questionIn(pause.value, pause.actions));
const buttons = $derived(BUTTONS.filter(({ action }) => pause.actions.includes(action)));
let comment = $state('');
let edited = $state(untrack(() => text ?? ''));

const send = (action: ResumeAction, value?: unknown) =>
  answers.send({ pauseId: pause.id, action, comment, value });

function press({ action, hasForm }: (typeof BUTTONS)[number], click: MouseEvent): void {
  // The second half of a double click could land on the next pause's buttons.
  if (click.detail > 1) return;
  if (hasForm) dialog.open(action);
  else void sending.run(() => send(action));
}
</script>

<Card title="Waiting for a person">
  {#snippet aside()}
    <span class="muted small">{labelOf(run.graph, pause.node)} · <Time at={pause.since} /></span>
  {/snippet}
  {#if question}
    <Callout tone="warn"><b>{question}</b></Callout>
  {/if}
  {#if text}
    <p class="written">{text}</p>
  {/if}
  {#if details !== null && (!isRecord(details) || Object.keys(details).length > 0)}
    <div><DataTree value={details} isVerbatim /></div>
  {/if}
  {#if buttons.length > 0}
    <TextField
      label="Comment"
      type="lines"
      optional
      error={sending.errorAt('comment', 'The comment')}
      bind:value={comment}
    />
    <Errors errors={sending.errorsBesides(['comment'])} />
    <div class="row">
      {#each buttons as it, at (it.action)}
        <button
          type="button"
          class={['button', { solid: at === 0 }]}
          data-tone={it.tone}
          aria-disabled={sending.isBusy}
          onclick={(click) => press(it, click)}
        >
          {it.label}
        </button>
      {/each}
    </div>
  {:else}
    <p class="muted">{pause.obstacleToApproval ?? "One of the lender's reviewers answers it."}</p>
  {/if}
</Card>
{#if dialog.current === 'EDIT'}
  <FormDialog
    title="Edit the text"
    verb="Send this text"
    isWide
    action={editing}
    send={() => send('EDIT', edited)}
    onclose={dialog.close}
  >
    <Field label="Text">
      {#snippet children(control)}
        <textarea {...control} rows="14" bind:value={edited}></textarea>
      {/snippet}
    </Field>
  </FormDialog>
{:else if dialog.current}
  <SchemaDialog
    title={question ?? labelOf(run.graph, pause.node)}
    verb="Send the answer"
    schema={pause.valueSchema}
    root="value"
    send={(value) => send('SUPPLY_INFORMATION', value)}
    onclose={dialog.close}
  />
{/if}
