<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import { formatCount } from '#lib/format/numbers.ts';
import { counted } from '#lib/format/words.ts';
import Callout from '#lib/ui/Callout.svelte';
import Card from '#lib/ui/Card.svelte';
import Errors from '#lib/ui/Errors.svelte';
import Field from '#lib/ui/Field.svelte';
import FigureTable from '#lib/ui/FigureTable.svelte';
import Page from '#lib/ui/Page.svelte';
import Restricted from '#lib/ui/Restricted.svelte';
import HowToRead from './HowToRead.svelte';
import { type Summary, uploadRepayments } from './upload.ts';

const action = new Action();
let files = $state<FileList | null>();
let options = $state<Record<string, string>>({});
let showsOptions = $state(false);
let result = $state.raw<Summary>();

async function submit(event: Event): Promise<void> {
  event.preventDefault();
  const file = files?.[0];
  const isRead = await action.run(async () => {
    result = undefined;
    if (!file) throw new Error('Choose a file first.');
    result = await uploadRepayments(file, options);
  });
  if (file && !isRead) showsOptions = true;
}
</script>

<Restricted needs="SUBMIT">
  <Page title="Record repayments">
    {#snippet summary()}
      What became of loans, from a servicer's file. An event that is sent again is recorded once.
    {/snippet}
    <Card title="File">
      <form class="stack" onsubmit={submit}>
        <p>
          One event a row. The columns are <code>externalId</code> or <code>applicationId</code>,
          <code>kind</code> (disbursed, paid, late, charged off or paid off) and <code>date</code>.
          A late payment needs <code>daysLate</code>. Any row can have <code>amount</code>,
          <code>currency</code> and <code>reference</code>.
        </p>
        <Field label="CSV, XLSX or JSON" hint="Up to 10 MB and 50,000 rows.">
          {#snippet children(control)}
            <input {...control} type="file" bind:files>
          {/snippet}
        </Field>
        <HowToRead bind:options bind:isOpen={showsOptions} />
        <Errors errors={action.errors} />
        <div class="row">
          <button type="submit" class="button solid" aria-disabled={action.isBusy}>
            {action.isBusy ? 'Recording…' : 'Record the events'}
          </button>
        </div>
      </form>
    </Card>
    {#if result}
      {@const { rows, recorded, repeated, refused, refusals, warnings } = result}
      <Callout tone={refused > 0 ? 'warn' : 'good'} role="status">
        <b>{counted(rows, 'row')}:</b> {formatCount(recorded)} recorded, {formatCount(repeated)}
        known already, {formatCount(refused)} refused.
        {#each warnings as warning}
          <p>{warning}</p>
        {/each}
      </Callout>
      {#if refused > 0}
        <Card
          title={refused > refusals.length
            ? `The first ${formatCount(refusals.length)} refused rows`
            : 'Refused rows'}
          flush
        >
          <FigureTable label="Refused rows" heads={['Line', 'Why']} wordColumns={2}>
            {#each refusals as { line, message } (line)}
              <tr>
                <th scope="row">{line}</th>
                <td>{message}</td>
              </tr>
            {/each}
          </FigureTable>
        </Card>
      {/if}
    {/if}
  </Page>
</Restricted>
