<script lang="ts">
import Empty from '#lib/ui/Empty.svelte';
import Restricted from '#lib/ui/Restricted.svelte';
import { page } from '$app/state';
import WithWording from '../../WithWording.svelte';
import { pathOfTemplate } from '../paths.ts';
import TemplateEditor from './TemplateEditor.svelte';

const path = $derived(page.url.pathname);
</script>

<Restricted needs="INSPECT">
  {#key path}
    <WithWording>
      {#snippet children({ noticeTemplates })}
        {@const template = noticeTemplates.find(({ kind }) => pathOfTemplate(kind) === path)}
        {#if template}
          <TemplateEditor {template} />
        {:else}
          <Empty title="There is no such template" />
        {/if}
      {/snippet}
    </WithWording>
  {/key}
</Restricted>
