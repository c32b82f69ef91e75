<script lang="ts">
import type { Snippet } from 'svelte';
import Icon from './Icon.svelte';

interface Props {
  title: string;
  /** At the side and at full height, for the details of a row. */
  isDrawer?: boolean;
  isWide?: boolean;
  /** A stray click outside must not throw away what was typed, or what is shown only once. */
  isGuarded?: boolean;
  onclose(): void;
  children: Snippet;
}

let {
  title,
  isDrawer = false,
  isWide = false,
  isGuarded = false,
  onclose,
  children,
}: Props = $props();
const id = $props.id();
let dialog: HTMLDialogElement;

$effect(() => {
  const opener = document.activeElement;
  dialog.showModal();
  // The browser returns the focus only from a dialog that is closed, not from one that is removed.
  return () => opener instanceof HTMLElement && opener.focus();
});
</script>

<dialog
  bind:this={dialog}
  class={{ drawer: isDrawer, wide: isWide }}
  closedby={isGuarded ? 'closerequest' : 'any'}
  aria-labelledby={id}
  {onclose}
>
  <div class="stack">
    <h2 {id}>{title}</h2>
    {@render children()}
  </div>
  <button
    type="button"
    class="button compact quiet"
    aria-label="Close"
    onclick={() => dialog.close()}
  >
    <Icon name="cross" size={14} />
  </button>
</dialog>

<style>
dialog {
  width: 420px;
  padding: 18px;
  border: 1px solid var(--line);
  border-radius: 10px;
  background: var(--surface);
  color: inherit;
  box-shadow: 0 16px 48px #0004;
}

.wide {
  width: 680px;
}

.drawer {
  width: 520px;
  max-width: 100%;
  height: 100%;
  max-height: none;
  margin-right: 0;
  border-radius: 0;
}

dialog::backdrop {
  background: #0e111688;
}

h2 {
  padding-right: 28px;
  font-size: 1rem;
  overflow-wrap: anywhere;
}

button {
  position: absolute;
  top: 16px;
  right: 12px;
}
</style>
