<script lang="ts">
import { untrack } from 'svelte';
import { Query } from '#lib/api/query.svelte.ts';
import { getSession } from '#lib/api/session.svelte.ts';
import { humanize } from '#lib/format/words.ts';
import Callout from '#lib/ui/Callout.svelte';
import Card from '#lib/ui/Card.svelte';
import Errors from '#lib/ui/Errors.svelte';
import { Opened } from '#lib/ui/opened.svelte.ts';
import { poll } from '#lib/ui/poll.svelte.ts';
import type { PanelProps } from '../panel.ts';
import AcceptDialog from './AcceptDialog.svelte';
import AttachDialog from './AttachDialog.svelte';
import DocumentItem from './DocumentItem.svelte';
import { CaseDocuments, type Document, type Figure, type Proposal } from './operations.ts';
import Reader from './Reader.svelte';

let { application, answers, changeCount, ondone }: PanelProps = $props();

const session = getSession();
const query = new Query(CaseDocuments, () => ({ id: application.id }));
const listed = $derived(application.erasedAt ? null : query.data?.application);
const documents = $derived(listed?.documents ?? []);
const missing = $derived(listed?.missingDocuments ?? []);
const mayAttach = $derived(session.may('SUBMIT') && !!listed);
const isEmpty = $derived(documents.length + missing.length === 0 && !query.error);

let isAttaching = $state(false);
const reading = new Opened<{ document: Document; figure?: Figure }>();
const accepting = new Opened<{
  document: Document;
  figure: Figure;
  proposal: Proposal;
  pauseId: string;
}>();

$effect(() => {
  if (changeCount > 0) untrack(() => query.refresh());
});
// A partner is sent no events about documents.
const isWaiting = () => documents.some(({ status }) => status === 'READING');
poll({ refreshSoon: () => isWaiting() && query.refreshSoon() }, 1_000);

function accept(document: Document, figure: Figure, proposal: Proposal): void {
  if (answers.pause) accepting.open({ document, figure, proposal, pauseId: answers.pause.id });
}

function changed(): void {
  isAttaching = false;
  accepting.close();
  query.refresh();
  ondone();
}
</script>

{#if !isEmpty || mayAttach}
  <Card title="Documents" flush={isEmpty}>
    {#snippet aside()}
      {#if mayAttach}
        <button type="button" class="button compact" onclick={() => (isAttaching = true)}>
          Attach…
        </button>
      {/if}
    {/snippet}
    <Errors errors={query.error ? [{ message: query.error }] : []} />
    {#if missing.length > 0}
      <Callout tone="warn">
        <b>Required, and not attached:</b>
        {missing.map((kind) => humanize(kind).toLowerCase()).join(', ')}.
      </Callout>
    {/if}
    {#if documents.length > 0}
      <ol>
        {#each documents as document (document.id)}
          <li class="stack tight">
            <DocumentItem
              {document}
              currency={application.currency}
              onread={(figure) => reading.open({ document, figure })}
              onaccept={answers.actions.includes('CORRECT')
                ? (figure, proposal) => accept(document, figure, proposal)
                : undefined}
            />
          </li>
        {/each}
      </ol>
    {/if}
  </Card>
{/if}

{#if listed && isAttaching}
  <AttachDialog
    applicationId={application.id}
    kinds={[...new Set([...missing, ...listed.documentKinds])]}
    onattached={() => query.refresh()}
    ondone={changed}
    onclose={() => (isAttaching = false)}
  />
{/if}
{#if listed && accepting.current}
  <AcceptDialog
    {...accepting.current}
    currency={application.currency}
    ondone={changed}
    onclose={accepting.close}
  />
{/if}
{#if listed && reading.current}
  {@const { document, figure } = reading.current}
  {#key document.id}
    <Reader {document} {figure} onclose={reading.close} />
  {/key}
{/if}

<style>
li + li {
  margin-top: 12px;
  padding-top: 12px;
  border-top: 1px solid var(--line);
}
</style>
