<script lang="ts">
import { formatNumber } from '#lib/format/numbers.ts';
import { humanize } from '#lib/format/words.ts';
import Badge from '#lib/ui/Badge.svelte';
import Callout from '#lib/ui/Callout.svelte';
import Time from '#lib/ui/Time.svelte';
import type { Document, Figure, Proposal } from './operations.ts';
import { describeGap, documentStanding, formatFigure } from './words.ts';

interface Props {
  document: Document;
  currency: string;
  onread(figure?: Figure): void;
  /** Unset while the case takes no correction from the viewer. */
  onaccept?(figure: Figure, proposal: Proposal): void;
}

let { document, currency, onread, onaccept }: Props = $props();

const standing = $derived(documentStanding(document));
const notes = $derived(document.notes ?? []);
const obstacles = $derived(
  document.figures?.flatMap(({ proposals }) => proposals.map(({ obstacle }) => obstacle)) ?? [],
);
</script>

<div class="row ends">
  {#if document.fileName}
    <button type="button" class="link" onclick={() => onread()}><b>{document.fileName}</b></button>
  {:else}
    <b>{humanize(document.kind)}</b>
  {/if}
  {#if standing}
    <Badge {...standing} />
  {/if}
</div>
<p class="muted small">
  {humanize(document.kind)} · {document.attachedBy.name} · <Time at={document.attachedAt} />
</p>
{#if document.problemMessage}
  <p>{document.problemMessage}</p>
{/if}
{#each notes as note}
  {#if obstacles.includes(note)}
    <Callout tone="warn">{note}</Callout>
  {:else}
    <p class="muted small">{note}</p>
  {/if}
{/each}
{#each document.figures ?? [] as figure (figure.number)}
  <!-- biome-ignore lint/a11y/useSemanticElements: a fieldset is for form controls -->
  <div role="group" aria-label={figure.label}>
    <p class="row ends"><span>{figure.label}</span><b class="figure">{formatFigure(figure)}</b></p>
    <p class="muted small">
      <button type="button" class="link" onclick={() => onread(figure)}>{figure.source}</button>
      {figure.period && `· ${figure.period}`}
    </p>
    {#each figure.proposals.filter(
      (it) => !notes.includes(it.obstacle ?? ''),
    ) as proposal (proposal.field)}
      {#if proposal.value === null}
        <p class="muted small">
          Not proposed as {proposal.label.toLowerCase()}. {proposal.obstacle}
        </p>
      {:else}
        <div class="proposal small">
          <p>
            {proposal.label}: <b>{formatNumber(proposal.value, 'MONEY', currency, 2)}</b><br>
            {describeGap(proposal, currency)}
          </p>
          {#if onaccept && !proposal.obstacle}
            <button type="button" class="button compact" onclick={() => onaccept(figure, proposal)}>
              Accept…
            </button>
          {/if}
        </div>
      {/if}
    {/each}
  </div>
{/each}

<style>
.ends {
  flex-wrap: nowrap;
  align-items: baseline;
  justify-content: space-between;
}

.link {
  padding: 0;
  border: 0;
  background: none;
  color: var(--accent);
  text-align: left;
  text-decoration: underline;
  text-underline-offset: 2px;
  cursor: pointer;
}

.proposal {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 8px;
  margin-top: 4px;
  padding: 6px 8px;
  border-radius: var(--radius);
  background: var(--accent-soft);
}
</style>
