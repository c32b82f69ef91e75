<script lang="ts">
import type { FieldDefinition, Reason } from '#lib/api/fragments.ts';
import { formatField } from '#lib/format/fields.ts';
import { isRecord, spellOutReasons } from '#lib/format/words.ts';
import Card from '#lib/ui/Card.svelte';
import Time from '#lib/ui/Time.svelte';
import type { Application } from './operations.ts';

interface Props {
  application: Application;
  definitions: FieldDefinition[];
  reasons: Reason[];
}

let { application, definitions, reasons }: Props = $props();

const versions = $derived(application.fieldVersions ?? []);

function valueIn(version: (typeof versions)[number] | undefined, field: FieldDefinition): string {
  const value = isRecord(version?.fields) ? (version.fields[field.name] ?? null) : null;
  return version && value !== null ? formatField(field, value, version.currency) : 'Not given';
}
</script>

{#if versions.length > 1}
  <Card title="Changes">
    <ol class="stack">
      {#each versions.slice(1).toReversed() as version (version.number)}
        {@const before = versions.find(({ number }) => number === version.number - 1)}
        <li class="stack tight">
          <p>
            <b
              >{version.source === 'SUPPLIED' ? 'Supplied' : 'Corrected'} by
              {version.author.name}</b
            >
            <span class="muted">· <Time at={version.at} /></span>
          </p>
          {#each definitions.filter(({ name }) =>
            version.changed.includes(name),
          ) as field (field.name)}
            <p class="change">
              <span class="muted">{field.label}</span>
              {#if application.erasedAt && field.class !== 'DECISION'}
                <span>Changed, and erased</span>
              {:else if field.class === 'IDENTIFYING'}
                <span>Changed, and masked</span>
              {:else}
                <span
                  ><del class="muted">{valueIn(before, field)}</del> →
                  <ins>{valueIn(version, field)}</ins></span
                >
              {/if}
            </p>
          {/each}
          {#each version.liftedHolds as code (code)}
            <p><span class="muted">Hold lifted:</span> {spellOutReasons(code, reasons)}</p>
          {/each}
          {#if version.evidence}
            <p><span class="muted">Evidence:</span> {version.evidence}</p>
          {/if}
          {#if version.comment}
            <p class="written">{version.comment}</p>
          {/if}
        </li>
      {/each}
    </ol>
  </Card>
{/if}

<style>
.change {
  display: flex;
  flex-wrap: wrap;
  justify-content: space-between;
  column-gap: 12px;
}

ins {
  font-weight: 600;
  text-decoration: none;
}

li + li {
  padding-top: 12px;
  border-top: 1px solid var(--line);
}
</style>
