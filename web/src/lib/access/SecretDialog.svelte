<script lang="ts">
import Callout from '../ui/Callout.svelte';
import Dialog from '../ui/Dialog.svelte';
import Field from '../ui/Field.svelte';

interface Props {
  title: string;
  label: string;
  secret: string;
  onclose(): void;
}

let { title, label, secret, onclose }: Props = $props();
let box = $state<HTMLTextAreaElement>();
let report = $state('');

async function copy(): Promise<void> {
  box?.select();
  try {
    await navigator.clipboard.writeText(secret);
    report = 'Copied.';
  } catch {
    // A page served without TLS has no clipboard.
    report = 'It is selected. Copy it with your keyboard.';
  }
}
</script>

<Dialog {title} isGuarded {onclose}>
  <Callout tone="warn">Copy it now. It is never shown again.</Callout>
  <Field {label}>
    {#snippet children(control)}
      <textarea
        {...control}
        rows="2"
        readonly
        value={secret}
        bind:this={box}
        onfocus={() => box?.select()}
      ></textarea>
    {/snippet}
  </Field>
  <div class="row">
    <button type="button" class="button solid" onclick={copy}>Copy</button>
    <button type="button" class="button" onclick={onclose}>Done</button>
    <span class="muted" role="status">{report}</span>
  </div>
</Dialog>

<style>
textarea {
  font-family: ui-monospace, monospace;
  word-break: break-all;
  resize: none;
}
</style>
