<script lang="ts">
import { Query } from '#lib/api/query.svelte.ts';
import { humanize, lowerFirst } from '#lib/format/words.ts';
import Callout from '#lib/ui/Callout.svelte';
import Card from '#lib/ui/Card.svelte';
import Empty from '#lib/ui/Empty.svelte';
import { hrefWith } from '#lib/ui/url-state.ts';
import NeedsSoundText from '../NeedsSoundText.svelte';
import { ParametersOf } from '../operations.ts';
import type { Workbench } from '../workbench.svelte.ts';
import Setting from './Setting.svelte';
import { labelOf } from './settings.ts';

let { bench }: { bench: Workbench } = $props();

const liveQuery = new Query(ParametersOf, () => ({
  source: bench.draft.product?.policyVersion.source ?? '',
}));
</script>

<NeedsSoundText {bench}>
  {#snippet children({ parameters, fields, examples })}
    {@const failing = examples.filter(({ passed }) => !passed)}
    <Card title="Thresholds" flush>
      {#snippet aside()}
        <span class="muted small">A change rewrites that value in the text, and nothing else</span>
      {/snippet}
      {#if parameters.length === 0}
        <Empty title="This policy names no thresholds"
          >Those under “parameters” in the text appear here.</Empty
        >
      {:else}
        <ul>
          {#each parameters as parameter (parameter.name)}
            {@const live = liveQuery.data?.policyCheck.parameters.find(
              ({ name }) => name === parameter.name,
            )}
            {@const by =
              fields.find(({ name }) => name === parameter.by)?.label ??
              humanize(parameter.by ?? '')}
            {@const label = labelOf(parameter, parameters)}
            <Setting {bench} {parameter} {live} {label} />
            {#each parameter.overrides as { key } (key)}
              <Setting
                {bench}
                {parameter}
                {live}
                override={key}
                label="{label} where {lowerFirst(by)} is {key}"
              />
            {/each}
          {/each}
        </ul>
      {/if}
    </Card>
    {#if failing.length > 0}
      <Callout tone="bad" role="status">
        {#each failing as { name, problem }}
          <p><b>The example “{name}” fails.</b> {problem}</p>
        {/each}
        <p>
          If that is intended,
          <a href={hrefWith({ tab: 'text' })}>change the example in the text</a>.
        </p>
      </Callout>
    {/if}
  {/snippet}
</NeedsSoundText>
