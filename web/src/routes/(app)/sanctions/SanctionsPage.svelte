<script lang="ts">
import { Query } from '#lib/api/query.svelte.ts';
import { getSession } from '#lib/api/session.svelte.ts';
import { counted } from '#lib/format/words.ts';
import { versionName } from '#lib/sanctions/words.ts';
import Callout from '#lib/ui/Callout.svelte';
import Card from '#lib/ui/Card.svelte';
import Empty from '#lib/ui/Empty.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import { Opened } from '#lib/ui/opened.svelte.ts';
import Page from '#lib/ui/Page.svelte';
import LoadDialog from './LoadDialog.svelte';
import NameSearch from './NameSearch.svelte';
import { type List, Lists, type LoadedList } from './operations.ts';
import RetireDialog from './RetireDialog.svelte';
import VersionTable from './VersionTable.svelte';

const mayChange = getSession().may('COMPLY');
const query = new Query(Lists, () => ({}));
const dialog = new Opened<'load' | List>();
let justLoaded = $state.raw<LoadedList[]>([]);

function showChange(loaded: LoadedList[]): void {
  justLoaded = loaded;
  dialog.close();
  query.refresh();
}
</script>

<Page title="Sanctions">
  {#snippet summary()}
    The lists that applicants' names are screened against. A match holds the case for compliance.
  {/snippet}
  {#snippet actions()}
    {#if mayChange}
      <button type="button" class="button solid" onclick={() => dialog.open('load')}>
        Load lists…
      </button>
    {/if}
  {/snippet}
  {#each justLoaded as list (list.id)}
    <Callout tone={list.warnings.length > 0 ? 'warn' : 'good'} role="status">
      <b>{list.isNew ? 'Loaded' : 'Unchanged:'} {versionName(list)}.</b>
      {counted(list.entryCount, 'entry', 'entries')},
      {counted(list.aliasCount, 'alias', 'aliases')}.
      {#each list.warnings as warning}
        <p>{warning}</p>
      {/each}
    </Callout>
  {/each}
  <Loaded {query}>
    {#snippet children({ sanctionsLists })}
      {@const live = sanctionsLists.filter(({ status }) => status === 'LIVE')}
      {@const ended = sanctionsLists.filter(({ status }) => status !== 'LIVE')}
      <Card title="Live lists" flush>
        {#if live.length > 0}
          <VersionTable
            label="Live lists"
            rows={live}
            onretire={mayChange ? (list) => dialog.open(list) : undefined}
          />
        {:else}
          <Empty title="No list is live">
            Applications are recorded as not screened, and held if their policy requires screening.
          </Empty>
        {/if}
      </Card>
      {#if live.length > 0}
        <!-- A result is cleared when the lists that gave it change. -->
        {#key live.map(({ id }) => id).join()}
          <NameSearch />
        {/key}
      {/if}
      {#if ended.length > 0}
        <Card title="Earlier versions" flush>
          <VersionTable label="Earlier versions" rows={ended} />
        </Card>
      {/if}
    {/snippet}
  </Loaded>
</Page>
{#if dialog.current === 'load'}
  <LoadDialog onloaded={showChange} onclose={dialog.close} />
{:else if dialog.current}
  <RetireDialog list={dialog.current} ondone={() => showChange([])} onclose={dialog.close} />
{/if}
