<script lang="ts">
import TextDiff from '#lib/editor/TextDiff.svelte';
import Badge from '#lib/ui/Badge.svelte';
import Callout from '#lib/ui/Callout.svelte';
import Card from '#lib/ui/Card.svelte';
import Time from '#lib/ui/Time.svelte';
import { AUTHORS, originInWords } from '../summary/origin.ts';
import Prose from '../summary/Prose.svelte';
import type { Drafting, Version } from './operations.ts';

interface Props {
  drafting: Drafting;
  shown: Version;
  onpick(number: number): void;
}

let { drafting, shown, onpick }: Props = $props();

let against = $state(0);
const others = $derived(drafting.versions.filter(({ number }) => number !== shown.number));
const other = $derived(others.find(({ number }) => number === against));
const note = $derived(originInWords(shown.origin));
</script>

<Card title="Version {shown.number}">
  {#snippet aside()}
    {#if others.length > 0}
      <fieldset class="row" aria-label="Versions">
        {#each drafting.versions as { number } (number)}
          <button
            type="button"
            class={['button compact', { solid: number === shown.number }]}
            aria-label="Version {number}"
            aria-pressed={number === shown.number}
            onclick={() => onpick(number)}
          >
            {number}
          </button>
        {/each}
      </fieldset>
      <select
        aria-label="Compare with"
        value={other?.number ?? 0}
        onchange={({ currentTarget }) => (against = Number(currentTarget.value))}
      >
        <option value={0}>The text</option>
        {#each others as { number } (number)}
          <option value={number}>Changes from version {number}</option>
        {/each}
      </select>
    {/if}
  {/snippet}
  <div class="stack tight">
    <p class="row">
      <Badge {...AUTHORS[shown.origin.author]} />
      <span class="muted small">
        {#if shown.person && shown.origin.author === 'PERSON'}
          {shown.person.name} ·
        {/if}
        <Time at={shown.at} />
      </span>
    </p>
    {#if note}
      <p class="muted small">{note}</p>
    {/if}
  </div>
  {#if shown.feedback}
    <div>
      <h3>Feedback from {shown.person?.name}</h3>
      <p class="written">{shown.feedback}</p>
    </div>
  {/if}
  {#if shown.breaches?.length}
    <Callout tone="warn">
      <b>This version breaks the house rules.</b>
      {#each shown.breaches as { message }}
        <p>{message}</p>
      {/each}
    </Callout>
  {/if}
  {#if shown.text === null}
    <p class="muted">The text was erased.</p>
  {:else if other}
    <div class="sheet"><TextDiff before={other.text ?? ''} after={shown.text} /></div>
  {:else}
    <div class="sheet text">
      <Prose text={shown.text} headings={drafting.houseRules.sections} />
    </div>
  {/if}
</Card>

<style>
fieldset {
  gap: 4px;
}

select {
  width: auto;
}

.sheet {
  margin: 0 -14px -14px;
  border-top: 1px solid var(--line);
}

.text {
  padding: 14px;
}
</style>
