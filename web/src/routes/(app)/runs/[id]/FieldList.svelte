<script lang="ts">
import type { FieldDefinition } from '#lib/api/fragments.ts';
import { formatField } from '#lib/format/fields.ts';

interface Props {
  definitions: FieldDefinition[];
  values: Record<string, unknown>;
  currency: string;
}

let { definitions, values, currency }: Props = $props();
</script>

<dl class="facts">
  {#each definitions as field (field.name)}
    {@const value = values[field.name] ?? null}
    {#if value !== null || field.default !== null}
      <div>
        <dt title={field.description}>{field.label}</dt>
        <dd>
          <bdi>{formatField(field, value ?? field.default, currency)}</bdi>
          {#if value === null}
            <span class="muted">(default)</span>
          {/if}
        </dd>
      </div>
    {/if}
  {/each}
</dl>
