<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import { getApi } from '#lib/api/api.ts';
import { counted } from '#lib/format/words.ts';
import Matches from '#lib/sanctions/Matches.svelte';
import type { Match } from '#lib/sanctions/operations.ts';
import Card from '#lib/ui/Card.svelte';
import Errors from '#lib/ui/Errors.svelte';
import TextField from '#lib/ui/TextField.svelte';
import { Search } from './operations.ts';

const api = getApi();
const action = new Action();
let name = $state('');
let birthDate = $state('');
let result = $state.raw<{ name: string; matches: Match[] } | null>(null);

async function search(event: Event): Promise<void> {
  event.preventDefault();
  const asked = { name: name.trim(), birthDate };
  await action.run(async () => {
    result = null;
    if (!/\p{L}/u.test(asked.name)) return [{ message: 'Type a name.' }];
    result = { name: asked.name, matches: (await api.query(Search, asked)).sanctionsSearch };
    return [];
  });
}
</script>

<Card title="Check a name">
  <div class="stack content">
    <form onsubmit={search}>
      <TextField label="Full name" bind:value={name} />
      <TextField label="Birth date or year" optional bind:value={birthDate} />
      <button type="submit" class="button" aria-disabled={action.isBusy}>Check</button>
    </form>
    <Errors errors={action.errors} />
    {#if result}
      <p role="status" class="muted">
        “{result.name}” matches {counted(result.matches.length, 'entry', 'entries')}.
      </p>
      <Matches matches={result.matches} />
    {/if}
  </div>
</Card>

<style>
.content {
  max-width: 640px;
}

form {
  display: flex;
  flex-wrap: wrap;
  align-items: end;
  gap: 8px;
}

form > :global(:first-child) {
  flex: 1 1 220px;
}
</style>
