<script lang="ts">
import type { Fault } from '#lib/editor/faults.ts';
import Badge from '#lib/ui/Badge.svelte';
import Card from '#lib/ui/Card.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import type { Workbench } from './workbench.svelte.ts';

let { bench, onpick }: { bench: Workbench; onpick(fault: Fault): void } = $props();
</script>

<Card title={bench.check?.faults.length ? 'Faults' : 'Examples'} flush>
  {#snippet aside()}
    <span class="muted small">{bench.isChecked || bench.checking.error ? '' : 'Checking…'}</span>
  {/snippet}
  <Loaded query={bench.checking}>
    {#snippet children({ policyCheck: { faults, examples } })}
      {#if faults.length + examples.length === 0}
        <p class="none muted">None yet. An example is a case with the result that it must get.</p>
      {:else}
        <ul>
          {#each faults as fault}
            <li>
              <button type="button" onclick={() => onpick(fault)}>
                <span>{fault.message}</span>
                <Badge word="Line {fault.line}" tone="bad" />
              </button>
            </li>
          {/each}
          {#each examples.toSorted((a, b) => Number(a.passed) - Number(b.passed)) as {
            name,
            line,
            passed,
            problem,
          }}
            <li>
              <button type="button" onclick={() => onpick({ line, column: 1, message: name })}>
                <span>{name}<span class="problem muted small">{problem}</span></span>
                <Badge word={passed ? 'Passes' : 'Fails'} tone={passed ? 'good' : 'bad'} />
              </button>
            </li>
          {/each}
        </ul>
      {/if}
    {/snippet}
  </Loaded>
</Card>

<style>
ul {
  max-height: 280px;
  overflow-y: auto;
}

li + li {
  border-top: 1px solid var(--line);
}

button {
  display: flex;
  align-items: start;
  justify-content: space-between;
  gap: 10px;
  width: 100%;
  padding: 7px 14px;
  border: 0;
  outline-offset: -2px;
  background: none;
  overflow-wrap: anywhere;
  text-align: left;
  cursor: pointer;
}

button:hover {
  background: var(--hover);
}

.problem {
  display: block;
}

.none {
  padding: 12px 14px;
}
</style>
