<script lang="ts">
import { useKeys } from '#lib/shell/keys.svelte.ts';
import Badge from '#lib/ui/Badge.svelte';
import Page from '#lib/ui/Page.svelte';
import Time from '#lib/ui/Time.svelte';
import { hrefWith, param, setParams } from '#lib/ui/url-state.ts';
import { namesOf, standingOfDraft } from '../../drafts.ts';
import Backtests from './backtests/Backtests.svelte';
import Changes from './Changes.svelte';
import DraftNotices from './DraftNotices.svelte';
import LeaveGuard from './LeaveGuard.svelte';
import NeedsSoundText from './NeedsSoundText.svelte';
import type { Draft } from './operations.ts';
import SaveControls from './SaveControls.svelte';
import Steps from './Steps.svelte';
import ShadowTab from './shadow/ShadowTab.svelte';
import Simulator from './simulator/Simulator.svelte';
import TextTab from './TextTab.svelte';
import Thresholds from './thresholds/Thresholds.svelte';
import { Workbench } from './workbench.svelte.ts';

let { loaded, reload }: { loaded: Draft; reload(): void } = $props();

const TABS = ['Text', 'Thresholds', 'Changes', 'Simulator', 'Backtests', 'Shadow'] as const;

const bench = new Workbench(
  () => loaded,
  () => reload(),
);
const draft = $derived(bench.draft);
const name = $derived(bench.sound?.name ?? draft.product?.name ?? draft.productKey);
const tab = $derived(TABS.find((it) => it.toLowerCase() === param('tab')) ?? 'Text');
const typedCase = $state<Record<string, string>>({});
const paramsOf = (it: string) => ({ tab: it.toLowerCase(), backtest: null });

useKeys(
  TABS.map((it, index) => ({
    keys: String(index + 1),
    does: `Open the tab ${it}`,
    run: () => setParams(paramsOf(it)),
  })),
);
</script>

<Page title={name}>
  {#snippet badge()}
    <Badge {...standingOfDraft(draft)} />
  {/snippet}
  {#snippet summary()}
    {#if draft.product}
      <a href="/policies/{draft.productKey}"
        >Version {draft.product.policyVersion.number} is live</a
      >
    {:else}
      <a href="/policies">New product</a>
    {/if}
    · Written by {namesOf(draft.authors)} · Changed <Time at={draft.updatedAt} />
  {/snippet}
  {#snippet actions()}
    <SaveControls {bench} />
  {/snippet}
  <DraftNotices {bench} />
  {#if draft.status === 'OPEN'}
    <Steps {bench} {name} />
  {/if}
  <nav aria-label="Parts of the draft">
    {#each TABS as it (it)}
      <a
        href={hrefWith(paramsOf(it))}
        aria-current={it === tab ? 'page' : undefined}
        data-sveltekit-reset="false"
        >{it}</a
      >
    {/each}
  </nav>
  <!-- Hidden and not removed, so that the editor keeps its place and its undo history. -->
  <div hidden={tab !== 'Text'}><TextTab {bench} isShown={tab === 'Text'} /></div>
  {#if tab === 'Thresholds'}
    <Thresholds {bench} />
  {:else if tab === 'Changes'}
    <Changes {draft} text={bench.text} />
  {:else if tab === 'Simulator'}
    <NeedsSoundText {bench}>
      {#snippet children(check)}
        <Simulator
          source={bench.text}
          {check}
          typed={typedCase}
          ontype={(field, value) => {
            typedCase[field] = value;
          }}
        />
      {/snippet}
    </NeedsSoundText>
  {:else if tab === 'Backtests'}
    <Backtests {bench} />
  {:else if tab === 'Shadow'}
    <ShadowTab {bench} />
  {/if}
</Page>
<LeaveGuard isDirty={bench.isDirty} />

<style>
nav {
  display: flex;
  flex-wrap: wrap;
  gap: 0 20px;
  margin-top: -6px;
  border-bottom: 1px solid var(--line);
}

nav a {
  margin-bottom: -1px;
  padding: 7px 1px;
  border-bottom: 2px solid transparent;
  color: var(--muted);
  font-weight: 540;
  text-decoration: none;
}

nav a:hover,
nav a[aria-current] {
  color: var(--text);
}

nav a[aria-current] {
  border-color: var(--accent);
}

@container page (width < 480px) {
  nav {
    justify-content: space-between;
    column-gap: 4px;
    font-size: var(--small);
  }
}
</style>
