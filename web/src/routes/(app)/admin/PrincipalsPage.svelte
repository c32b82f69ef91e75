<script lang="ts">
import type { Snippet } from 'svelte';
import { KEY_EVENTS } from '#lib/access/operations.ts';
import { ROLES } from '#lib/access/roles.ts';
import { LiveQuery } from '#lib/api/live-query.svelte.ts';
import { counted, humanize } from '#lib/format/words.ts';
import Badge from '#lib/ui/Badge.svelte';
import Card from '#lib/ui/Card.svelte';
import Empty from '#lib/ui/Empty.svelte';
import FilterBar, { type Filter } from '#lib/ui/FilterBar.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import { Opened } from '#lib/ui/opened.svelte.ts';
import Page from '#lib/ui/Page.svelte';
import Pager from '#lib/ui/Pager.svelte';
import Table from '#lib/ui/Table.svelte';
import Time from '#lib/ui/Time.svelte';
import { neighboursOf, pageInUrl, param } from '#lib/ui/url-state.ts';
import { type Principal, Principals } from './operations.ts';
import PrincipalDialog from './PrincipalDialog.svelte';

interface Props {
  noun: 'person' | 'partner';
  /** The dialog that adds one, given the function that closes it. */
  adder: Snippet<[() => void]>;
}

let { noun, adder }: Props = $props();

const EVENTS = [
  'principal.added',
  'principal.disabled',
  'principal.enabled',
  'principal.role_changed',
];
const STATUSES = [
  { value: 'enabled', label: 'Enabled' },
  { value: 'disabled', label: 'Disabled' },
];

const isPeople = $derived(noun === 'person');
const plural = $derived(isPeople ? 'people' : 'partners');
const filters: Filter[] = $derived([
  { name: 'search', label: 'Search', type: 'search' },
  ...(isPeople ? [{ name: 'role', label: 'Role', options: ROLES }] : []),
  { name: 'status', label: 'Status', options: STATUSES },
]);
const list = new LiveQuery(
  Principals,
  () => {
    const role = isPeople ? ROLES.find(({ value }) => value === param('role'))?.value : 'PARTNER';
    return {
      ...pageInUrl(50),
      kind: isPeople ? ('PERSON' as const) : ('SERVICE' as const),
      role: role ? [role] : null,
      enabled: param('status') ? param('status') === 'enabled' : null,
      search: param('search'),
    };
  },
  { events: [...EVENTS, ...KEY_EVENTS] },
);
const dialog = new Opened<Principal | 'new'>();

function close(): void {
  dialog.close();
  list.refresh();
}
</script>

{#snippet name(row: Principal)}
  <button type="button" class="opens-row" onclick={() => dialog.open(row)}>{row.name}</button>
  {#if row.email}
    <span class="brief muted small">{humanize(row.role)} · {row.email}</span>
  {/if}
{/snippet}
{#snippet email(row: Principal)}
  <span class="muted">{row.email}</span>
{/snippet}
{#snippet role(row: Principal)}
  {humanize(row.role)}
{/snippet}
{#snippet status({ disabledAt }: Principal)}
  <Badge word={disabledAt ? 'Disabled' : 'Enabled'} tone={disabledAt ? 'neutral' : 'good'} />
{/snippet}
{#snippet keys(row: Principal)}
  {row.activeKeys?.length}
{/snippet}
{#snippet added(row: Principal)}
  <span class="muted"><Time at={row.createdAt} /></span>
{/snippet}

<Page title={humanize(plural)}>
  {#snippet actions()}
    <button type="button" class="button solid" onclick={() => dialog.open('new')}>
      Add a {noun}…
    </button>
  {/snippet}
  <FilterBar {filters} />
  <Loaded query={list}>
    {#snippet children({ principals: { nodes, pageInfo, totalCount } })}
      <Card title={counted(totalCount, noun, plural)} flush>
        {#if nodes.length > 0}
          <Table
            label={humanize(plural)}
            rows={nodes}
            isStale={list.isStale}
            columns={[
              { title: 'Name', cell: name },
              ...(isPeople
                ? [
                    { title: 'Email', cell: email, needs: 'medium' as const },
                    { title: 'Role', cell: role, width: '120px', needs: 'medium' as const },
                  ]
                : []),
              { title: 'Status', cell: status, width: '112px' },
              { title: 'Active keys', cell: keys, width: '100px', isNumber: true, needs: 'medium' },
              { title: 'Added', cell: added, width: '110px', isNumber: true, needs: 'wide' },
            ]}
          />
        {:else if filters.some((filter) => param(filter.name))}
          <Empty title="No {noun} matches" />
        {:else}
          <Empty title="No {plural} yet">Add one, and then give it an API key.</Empty>
        {/if}
        <Pager {...neighboursOf(pageInfo)} />
      </Card>
    {/snippet}
  </Loaded>
</Page>
{#if dialog.current === 'new'}
  {@render adder(close)}
{:else if dialog.current}
  <PrincipalDialog who={dialog.current} onclose={close} />
{/if}
