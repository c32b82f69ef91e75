<script lang="ts">
import { untrack } from 'svelte';
import { Action, type UserError } from '#lib/api/action.svelte.ts';
import { getSession } from '#lib/api/session.svelte.ts';
import Editor from '#lib/editor/Editor.svelte';
import type { Fault } from '#lib/editor/faults.ts';
import Card from '#lib/ui/Card.svelte';
import Errors from '#lib/ui/Errors.svelte';
import FormDialog from '#lib/ui/FormDialog.svelte';
import LeaveGuard from '#lib/ui/LeaveGuard.svelte';
import { Opened } from '#lib/ui/opened.svelte.ts';
import Time from '#lib/ui/Time.svelte';
import { type Template, UpdateTemplate } from '../../operations.ts';
import Preview from '../../Preview.svelte';

let { template }: { template: Template } = $props();

const session = getSession();
const mayEdit = session.may('COMPLY');
const saving = new Action();
const restoring = new Action();
const dialog = new Opened<'restore'>();
let saved = $state.raw(untrack(() => template));
let text = $state(untrack(() => template.source));
let faults = $state.raw<Fault[]>([]);

// The editor ends every line with a line feed alone.
const isDirty = $derived(text.replaceAll('\r\n', '\n') !== saved.source.replaceAll('\r\n', '\n'));
const isOvertaken = $derived(saving.errors.some(({ code }) => code === 'CONFLICT'));

/** A null source brings the shipped text back, and a null version saves over anyone's. */
async function update(source: string | null, basedOn: number | null): Promise<UserError[]> {
  const input = { kind: saved.kind, source, basedOn };
  const result = (await session.api.mutate(UpdateTemplate, { input })).noticeTemplateUpdate;
  saved = result.template ?? saved;
  if (result.template && source === null) text = saved.source;
  return result.userErrors;
}

function save(): void {
  const basedOn = isOvertaken ? null : saved.version;
  if (isDirty) void saving.run(() => update(text, basedOn));
}

function markFaults(errors: UserError[]): void {
  faults = errors.flatMap((error) => {
    const [, line, message] = /^Line (\d+): (.*)$/s.exec(error.message) ?? [];
    return message ? { line: Number(line), column: 1, message } : [];
  });
}
</script>

<div class="row">
  <p class="muted" role="status">
    {#if isDirty}
      Not saved yet.
    {:else if saved.isShipped || !saved.updatedAt}
      Lendgraph's own wording.
    {:else}
      Version {saved.version}, saved <Time at={saved.updatedAt} />.
    {/if}
    A change reaches the notices not yet issued.
  </p>
  {#if mayEdit}
    {#if !saved.isShipped}
      <button type="button" class="button" onclick={() => dialog.open('restore')}>
        Restore Lendgraph's wording…
      </button>
    {/if}
    <button
      type="button"
      class="button solid"
      aria-disabled={saving.isBusy || !isDirty}
      onclick={save}
    >
      {isOvertaken ? 'Save over it' : 'Save'}
    </button>
  {/if}
</div>
<Errors errors={saving.errors} />
<div class="columns" style:--columns="repeat(2, minmax(0, 1fr))">
  <Card title="Template" flush>
    {#snippet aside()}
      <span class="muted small">Markdown, with Liquid for what varies</span>
    {/snippet}
    <Editor
      {text}
      label="The template's text"
      {faults}
      isPlain
      isReadOnly={!mayEdit}
      onchange={(changed) => {
        text = changed;
      }}
    />
  </Card>
  {#if mayEdit}
    <Preview input={{ kind: saved.kind, source: text }} onchecked={markFaults} />
  {/if}
</div>
{#if dialog.current}
  <FormDialog
    title="Restore Lendgraph's wording?"
    verb="Restore it"
    isDestructive
    action={restoring}
    send={() => update(null, saved.version)}
    onclose={dialog.close}
  >
    <p>It replaces this text. The audit log keeps every saved version.</p>
  </FormDialog>
{/if}
<LeaveGuard what="This template" {isDirty} />

<style>
[role="status"] {
  flex: 1 1 240px;
}
</style>
