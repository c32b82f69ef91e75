<script lang="ts">
import { humanize } from '../format/words.ts';
import Fact from '../ui/Fact.svelte';
import type { Match } from './operations.ts';
import { versionName } from './words.ts';

let { matches }: { matches: Match[] } = $props();

/** Rounded down, so that only the same name shows 1.00. */
const formatScore = (score: number) => score.toFixed(3).slice(0, -1);
</script>

<ul class="stack">
  {#each matches as match}
    <li class="stack tight">
      <p class="heading">
        <b><bdi>{match.name}</bdi></b>
        <span class="figure" title="From 0.80, a faint likeness, to 1.00, the same name">
          Score {formatScore(match.score)}
        </span>
      </p>
      <dl class="facts">
        {#if match.matchedName !== match.name}
          <Fact label="Matched alias"><bdi>{match.matchedName}</bdi></Fact>
        {/if}
        <Fact label="List">{versionName(match.list)}</Fact>
        <Fact label="Entry"
          >{[match.reference, humanize(match.kind)].filter(Boolean).join(' · ')}</Fact
        >
        {#if match.kind === 'PERSON'}
          <Fact label="Born">{match.birthDates.join('; ') || 'Not given'}</Fact>
        {/if}
        {#if match.programs.length > 0}
          <Fact label="Programs">{match.programs.join(', ')}</Fact>
        {/if}
      </dl>
      {#if match.aliases.length > 0 || match.remarks}
        <details>
          <summary>Aliases and remarks</summary>
          <ul>
            {#each match.aliases as alias}
              <li><bdi>{alias}</bdi></li>
            {/each}
          </ul>
          <p class="muted">{match.remarks}</p>
        </details>
      {/if}
    </li>
  {/each}
</ul>

<style>
li {
  overflow-wrap: anywhere;
}

li.stack + li {
  padding-top: 12px;
  border-top: 1px solid var(--line);
}

.heading {
  display: flex;
  justify-content: space-between;
  gap: 12px;
}

.figure {
  flex: none;
}

details > * + * {
  margin-top: 6px;
}
</style>
