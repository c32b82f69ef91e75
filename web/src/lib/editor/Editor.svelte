<script lang="ts">
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { yaml } from '@codemirror/lang-yaml';
import { search, searchKeymap } from '@codemirror/search';
import { Compartment, EditorState } from '@codemirror/state';
import { EditorView, highlightActiveLine, keymap, lineNumbers } from '@codemirror/view';
import { onMount } from 'svelte';
import { changeBetween } from './diff.ts';
import { type Fault, faultsInPlace, positionOf, setFaults } from './faults.ts';
import { theme } from './theme.ts';

interface Props {
  text: string;
  label: string;
  /** Null while the text is being checked. */
  faults: Fault[] | null;
  isReadOnly: boolean;
  /** Not YAML, and so not coloured. */
  isPlain?: boolean;
  onchange(text: string): void;
}

let { text, label, faults, isReadOnly, isPlain = false, onchange }: Props = $props();
let host: HTMLElement;
let view = $state.raw<EditorView>();
const access = new Compartment();

export function focus(at?: Fault): void {
  if (!view) return;
  if (at) {
    const anchor = positionOf(view.state.doc, at);
    view.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { y: 'center' }),
    });
  }
  view.focus();
}

/** To the page's shortcuts the editor looks like a plain element, so typing must not reach them. */
function keepTyping(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey) return;
  event.stopPropagation();
  if (event.key === 'Escape' && !event.defaultPrevented) view?.contentDOM.blur();
}

onMount(() => {
  // In a shadow root CodeMirror adopts its style sheets. Elsewhere it writes a <style>, which the
  // content security policy refuses.
  const root = host.attachShadow({ mode: 'open' });
  const made = new EditorView({
    root,
    parent: root,
    doc: text,
    extensions: [
      lineNumbers(),
      highlightActiveLine(),
      history(),
      search({ top: true }),
      isPlain ? [] : yaml(),
      theme,
      faultsInPlace,
      access.of([]),
      // Tab is left unbound, so that it moves the focus on.
      keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) onchange(state.doc.toString());
      }),
    ],
  });
  host.addEventListener('keydown', keepTyping);
  view = made;
  return () => made.destroy();
});

$effect(() => {
  const shown = view?.state.doc.toString() ?? text;
  if (shown !== text) view?.dispatch({ changes: changeBetween(shown, text) });
});
$effect(() => {
  if (faults) view?.dispatch({ effects: setFaults.of(faults) });
});
$effect(() => {
  view?.dispatch({ effects: access.reconfigure(EditorState.readOnly.of(isReadOnly)) });
});
</script>

<div class="frame"><div class="host" bind:this={host}></div></div>

<style>
.frame {
  overflow: clip;
  border: 1px solid transparent;
  border-radius: 0 0 7px 7px;
}

.frame:focus-within {
  border-color: var(--accent);
}

.host {
  height: max(380px, 100dvh - 296px);
  isolation: isolate;
}
</style>
