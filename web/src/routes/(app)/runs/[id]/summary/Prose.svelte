<script lang="ts">
interface Props {
  /** Plain text. It is laid out line by line, and never read as markup. */
  text: string;
  /** The lines that are headings. Without them, a short line above a list is one. */
  headings?: string[];
}

let { text, headings }: Props = $props();

const ITEM = '- ';
/** A reason code or a placeholder. */
const MARKED = /(\([A-Z][A-Z\d_]{3,}\)|\{\{\w+\}\})/;

/** Each passage is its lines, with the items of a list gathered into one entry. */
const passages = $derived(
  text.split(/\n\s*\n/).map((passage) => {
    const entries: (string | string[])[] = [];
    for (const line of passage.split('\n')) {
      const last = entries.at(-1);
      if (!line.startsWith(ITEM)) entries.push(line);
      else if (Array.isArray(last)) last.push(line.slice(ITEM.length));
      else entries.push([line.slice(ITEM.length)]);
    }
    return entries;
  }),
);

function isHeading(line: string, next: unknown): boolean {
  if (!headings) return Array.isArray(next) && line.length < 40;
  return headings.some((it) => it.toLowerCase() === line.replace(/:$/, '').toLowerCase());
}
</script>

{#snippet words(line: string)}
  {#each line.split(MARKED) as part, at}
    {#if at % 2 === 0}
      {part}
    {:else}
      <span class={part.startsWith('(') ? 'muted small' : 'placeholder'}>{part}</span>
    {/if}
  {/each}
{/snippet}

<div class={['prose', { document: headings }]}>
  {#each passages as entries}
    <div>
      {#each entries as entry, at}
        {#if Array.isArray(entry)}
          <ul>
            {#each entry as item}
              <li>{@render words(item)}</li>
            {/each}
          </ul>
        {:else if isHeading(entry, entries[at + 1])}
          <h3>{entry}</h3>
        {:else}
          <p>{@render words(entry)}</p>
        {/if}
      {/each}
    </div>
  {/each}
</div>

<style>
.prose {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 10px;
  max-width: 76ch;
}

.document h3 {
  color: var(--text);
  font-size: inherit;
  font-weight: 600;
}

ul {
  padding-left: 16px;
  list-style: disc;
}

li {
  margin-top: 2px;
}

li::marker {
  color: var(--muted);
}

.placeholder {
  padding: 0 2px;
  border-radius: 3px;
  background: var(--accent-soft);
}
</style>
