<script lang="ts">
import { counted } from '#lib/format/words.ts';
import Dialog from '#lib/ui/Dialog.svelte';
import Icon from '#lib/ui/Icon.svelte';
import { saveFile } from '#lib/ui/save-file.ts';
import type { Checkpoint } from './operations.ts';

let { checkpoint, onclose }: { checkpoint: Checkpoint; onclose(): void } = $props();

const KEY_FILE = 'lendgraph.pub';
const noteFile = $derived(`lendgraph-${checkpoint.size}.checkpoint`);
</script>

{#snippet file(title: string, verb: string, name: string, text: string)}
  <div class="stack tight">
    <h3>{title}</h3>
    <pre class="verbatim">{text}</pre>
    <div class="row">
      <button type="button" class="button compact" onclick={() => saveFile(name, text)}>
        <Icon name="download" size={13} />{verb}
      </button>
    </div>
  </div>
{/snippet}

<Dialog title="Checkpoint and public key" isWide {onclose}>
  <p>
    A checkpoint is the server's signature on the log so far. Keep it where the database's owner
    cannot write, and it will show any later change to those events.
  </p>
  {@render file(
    `Checkpoint of ${counted(checkpoint.size, 'event')}`,
    'Download the checkpoint',
    noteFile,
    checkpoint.note,
  )}
  {@render file(
    'Public key: save it once, and always check by that copy',
    'Download the public key',
    KEY_FILE,
    `${checkpoint.verifierKey}\n`,
  )}
  <div class="stack tight">
    <h3>To check the log against them</h3>
    <pre class="verbatim">lendgraph audit verify --key {KEY_FILE} --checkpoint {noteFile}</pre>
  </div>
</Dialog>
