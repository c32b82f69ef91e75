<script lang="ts">
import { useKeys } from '#lib/shell/keys.svelte.ts';
import Badge from '#lib/ui/Badge.svelte';
import LeaveGuard from '#lib/ui/LeaveGuard.svelte';
import Page from '#lib/ui/Page.svelte';
import Tabs from '#lib/ui/Tabs.svelte';
import Time from '#lib/ui/Time.svelte';
import { hrefWith, param, setParams } from '#lib/ui/url-state.ts';
import { namesOf, standingOfDraft } from '../../drafts.ts';
import Backtests from './backtests/Backtests.svelte';
import Changes from './Changes.svelte';
import DraftNotices from './DraftNotices.svelte';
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
  <Tabs
    label="Parts of the draft"
    tabs={TABS.map((it) => ({ name: it, href: hrefWith(paramsOf(it)), isCurrent: it === tab }))}
  />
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
<LeaveGuard what="This draft" isDirty={bench.isDirty} />
