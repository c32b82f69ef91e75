<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import { getApi } from '#lib/api/api.ts';
import { Query } from '#lib/api/query.svelte.ts';
import ColumnMapping from '#lib/files/ColumnMapping.svelte';
import ReadingOptions from '#lib/files/ReadingOptions.svelte';
import type { Reading } from '#lib/files/reading.svelte.ts';
import Card from '#lib/ui/Card.svelte';
import Errors from '#lib/ui/Errors.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import { goto } from '$app/navigation';
import DryRun from './DryRun.svelte';
import { ImportPreview, StartImport } from './operations.ts';
import SampleRows from './SampleRows.svelte';

interface Props {
  product: string;
  uploadId: string;
  fileName: string;
  reading: Reading;
}

let { product, uploadId, fileName, reading = $bindable() }: Props = $props();

const api = getApi();
const action = new Action();
const file = $derived({ uploadId, reading: reading.input });
const query = new Query(ImportPreview, () => ({ product, file }));
let dryRun = $state.raw<{ id: string; of: typeof file }>();
/** A dry run holds the file until it ends. */
let isFileHeld = $state(false);

function start(isDry: boolean): void {
  if (isFileHeld) return;
  void action.run(async () => {
    const input = { product, file, fileName, dryRun: isDry };
    const { import: started, userErrors } = (await api.mutate(StartImport, { input })).importStart;
    if (started && isDry) dryRun = { id: started.id, of: input.file };
    else if (started) await goto(`/imports/${started.id}`);
    return userErrors;
  });
}
</script>

<Loaded {query}>
  {#snippet children({ importPreview: { columns, firstRows, sample, userErrors } })}
    <Card title="Columns">
      <div class="stack">
        <Errors errors={userErrors} />
        {#if columns}
          <ColumnMapping {columns} firstRows={firstRows as string[][]} bind:reading />
        {/if}
        <ReadingOptions bind:reading isOpen={!columns || !!sample?.rowsRefused} />
      </div>
    </Card>
    {#if columns && sample}
      <SampleRows {sample} fields={columns.fields} />
      <Errors errors={action.errors} />
      <div class="row">
        <button
          type="button"
          class="button solid"
          aria-disabled={action.isBusy || isFileHeld}
          onclick={() => start(false)}
        >
          Import the file
        </button>
        <button
          type="button"
          class="button"
          aria-disabled={action.isBusy || isFileHeld}
          onclick={() => start(true)}
        >
          Dry run
        </button>
        <span class="muted">A dry run assesses every row, and stores no application.</span>
      </div>
    {/if}
  {/snippet}
</Loaded>
{#if dryRun}
  {#key dryRun}
    <DryRun id={dryRun.id} isOutdated={dryRun.of !== file} bind:isRunning={isFileHeld} />
  {/key}
{/if}
