<script lang="ts">
import { onMount, type Snippet } from 'svelte';
import { getApi } from '../api/api.ts';
import Dialog from '../ui/Dialog.svelte';
import Icon from '../ui/Icon.svelte';
import { Keys, setKeys, useKeys } from './keys.svelte.ts';
import Sidebar from './Sidebar.svelte';

let { children }: { children: Snippet } = $props();

const { socket } = getApi();
const keys = setKeys(new Keys());
let isHelpOpen = $state(false);

function showHelp(): void {
  isHelpOpen = true;
}

useKeys([{ keys: '?', does: 'Show this list', run: showHelp }]);
onMount(() => {
  socket.open();
  return () => socket.close();
});
</script>

<svelte:window onkeydown={(event) => keys.handle(event)} onoffline={() => socket.reconnect()} />

<div class="shell">
  <a class="button skip" href="#content">Skip to the content</a>
  <Sidebar onhelp={showHelp} />
  <main id="content" tabindex="-1">
    <div class="notice" role="status">
      {#if socket.isDown}
        <p>
          <Icon name="alert" />
          <span><b>Connection lost.</b> Reconnecting… This page will catch up by itself.</span>
        </p>
      {/if}
    </div>
    <div class="content">{@render children()}</div>
  </main>
</div>

{#if isHelpOpen}
  <Dialog
    title="Keyboard shortcuts"
    onclose={() => {
      isHelpOpen = false;
    }}
  >
    <dl class="facts">
      {#each keys.distinct as shortcut}
        <div>
          <dt>{shortcut.does}</dt>
          <dd class="row">
            {#each shortcut.keys.split(' ') as key}
              <kbd>{key}</kbd>
            {/each}
          </dd>
        </div>
      {/each}
      <div>
        <dt>Leave a text field</dt>
        <dd><kbd>Esc</kbd></dd>
      </div>
    </dl>
  </Dialog>
{/if}

<style>
.shell {
  display: grid;
  grid-template-columns: 212px minmax(0, 1fr);
}

main {
  outline: 0;
}

.content {
  max-width: 1600px;
  margin: 0 auto;
  padding: 18px 20px 32px;
  container: page / inline-size;
}

.skip {
  position: fixed;
  top: 8px;
  left: 8px;
  z-index: 20;
}

.skip:not(:focus) {
  translate: 0 -60px;
}

.notice {
  position: sticky;
  top: 0;
  z-index: 10;
}

.notice p {
  display: flex;
  align-items: center;
  justify-content: center;
  gap: 8px;
  padding: 7px 16px;
  border-bottom: 1px solid var(--line);
  background: var(--warn-soft);
  color: var(--warn);
}

@media (width < 860px) {
  .shell {
    grid-template-columns: minmax(0, 1fr);
  }

  .content {
    padding: 14px 12px 24px;
  }
}

@media print {
  .shell {
    display: block;
  }

  .shell > :global(:not(main)),
  .notice {
    display: none;
  }

  .content {
    padding: 0;
  }
}
</style>
