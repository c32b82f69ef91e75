<script lang="ts">
import { type Snippet, tick } from 'svelte';
import type { Action, UserError } from '../api/action.svelte.ts';
import Dialog from './Dialog.svelte';
import Errors from './Errors.svelte';

interface Props {
  title: string;
  /** The words on its button. */
  verb: string;
  action: Action;
  /** The parts of the input whose errors the form shows at their own fields. */
  paths?: string[];
  isDestructive?: boolean;
  isWide?: boolean;
  /** Returns the API's `userErrors`. With none, `ondone` follows. */
  send(): Promise<UserError[]>;
  ondone?(): void;
  onclose(): void;
  children: Snippet;
}

let {
  title,
  verb,
  action,
  paths = [],
  isDestructive,
  isWide,
  send,
  ondone,
  onclose,
  children,
}: Props = $props();
let form = $state<HTMLFormElement>();

async function submit(event: Event): Promise<void> {
  event.preventDefault();
  if (await action.run(send)) return (ondone ?? onclose)();
  await tick();
  form?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
}

/** Enter alone is a new line in a text area. */
function onkeydown(event: KeyboardEvent): void {
  if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) void submit(event);
}

// An action can outlive its dialog, and must not bring an old refusal to the next one.
$effect(() => () => {
  action.errors = [];
});
</script>

<Dialog {title} {isWide} isGuarded {onclose}>
  <!-- svelte-ignore a11y_no_noninteractive_element_interactions (the keys come from its controls) -->
  <form class="stack" novalidate onsubmit={submit} {onkeydown} bind:this={form}>
    {@render children()}
    <footer class="stack tight">
      <Errors errors={action.errorsBesides(paths)} />
      <div class="row">
        <button
          type="submit"
          class="button solid"
          data-tone={isDestructive ? 'bad' : undefined}
          aria-disabled={action.isBusy}
        >
          {verb}
        </button>
        <button type="button" class="button quiet" onclick={onclose}>Cancel</button>
      </div>
    </footer>
  </form>
</Dialog>

<style>
form {
  overflow-wrap: anywhere;
}

form :global(:is(input, select, textarea)) {
  scroll-margin-block: 90px;
}

footer {
  position: sticky;
  bottom: -18px;
  margin: -8px 0 -18px;
  padding: 8px 0 18px;
  background: var(--surface);
}
</style>
