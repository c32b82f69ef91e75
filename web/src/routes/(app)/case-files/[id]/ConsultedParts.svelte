<script lang="ts">
import { formatExact } from '#lib/format/times.ts';
import { formatPlain, humanize } from '#lib/format/words.ts';
import { formatAmount, formatSize } from '../../runs/[id]/documents/words.ts';
import { type Contents, nameOf } from './document.ts';
import Listed from './Listed.svelte';
import Part from './Part.svelte';
import { authorOf } from './records.ts';

let { contents }: { contents: Contents } = $props();

const { summary, people, sanctionsLists } = $derived(contents);
const labelOf = (field: string) => summary.labels.fields[field]?.label ?? field;

function listNamed(id: string): string {
  const list = sanctionsLists[id];
  return list ? `${list.name}, version ${list.version}` : id;
}
</script>

{#if summary.documents.length > 0}
  <Part title="Documents">
    {#each summary.documents as it (it.event)}
      <p>
        <b>{humanize(it.kind)}</b> ·
        {[it.fileName, formatSize(it.sizeBytes)].filter(Boolean).join(', ')}
        · attached by {nameOf(it.actor, people)} · {formatExact(it.at)}
        {#if it.problem}
          · Not read: {humanize(it.problem).toLowerCase()}
        {/if}
      </p>
      <Listed
        label="Figures read from it"
        items={it.figures.map(
          ({ label, currency, amount, source }) =>
            `${label}: ${currency ?? ''} ${formatAmount(amount)} (${source})`,
        )}
      />
      {#if it.sha256}
        <pre class="verbatim">SHA-256 {it.sha256}</pre>
      {/if}
    {/each}
  </Part>
{/if}
{#if summary.screenings.length > 0}
  <Part title="Sanctions screening">
    {#each summary.screenings as { status, lacking, at, listVersions, matches, ruling }}
      <p>
        <b>{humanize(status)}</b>{lacking ? `: there was no ${lacking}` : ''} · {formatExact(at)}
      </p>
      <Listed label="Lists searched" items={listVersions.map(listNamed)} />
      <Listed label="Matches" items={matches?.map((it) => `${it.entry} (score ${it.score})`)} />
      {#if ruling}
        <p>
          {humanize(ruling.verdict)} by {people[ruling.by ?? ''] ?? 'someone'} ·
          {formatExact(ruling.at)}
        </p>
      {/if}
    {/each}
  </Part>
{/if}
{#if summary.serviceCalls.length > 0}
  <Part title="Outside calls">
    {#each summary.serviceCalls as call (call.event)}
      <p>
        <b>{call.service}</b> ·
        {call.problem ?? `model version ${call.modelVersion ?? 'not given'}`}
        · {formatExact(call.at)}
      </p>
      <Listed label="Sent" items={call.sent.map(labelOf)} />
      <Listed
        label="Answers"
        items={Object.entries(call.answers ?? {}).map(
          ([name, value]) => `${labelOf(name)}: ${formatPlain(value)}`,
        )}
      />
    {/each}
  </Part>
{/if}
{#if summary.summaries.some(({ text }) => text)}
  <Part title="Summaries that staff were shown">
    {#each summary.summaries as { event, subject, origin, at, text } (event)}
      <p><b>Of the {subject}</b> · written by {authorOf(origin)} · {formatExact(at)}</p>
      <p class="written">{text}</p>
    {/each}
  </Part>
{/if}
