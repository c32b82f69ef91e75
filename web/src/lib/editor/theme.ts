import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const tint = (colour: string, percent: number) =>
  `color-mix(in srgb, var(${colour}) ${percent}%, transparent)`;

const frame = EditorView.theme({
  '&': { height: '100%', backgroundColor: 'var(--surface)', fontSize: '0.78125rem' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': {
    fontFamily: 'ui-monospace, "SF Mono", Menlo, Consolas, monospace',
    lineHeight: '1.6',
  },
  '.cm-content': { caretColor: 'var(--text)' },
  '.cm-gutters': {
    backgroundColor: 'var(--sunken)',
    color: 'var(--muted)',
    borderColor: 'var(--line)',
  },
  '.cm-lineNumbers .cm-gutterElement': { padding: '0 8px 0 12px' },
  '.cm-activeLine': { backgroundColor: 'transparent' },
  '&.cm-focused .cm-activeLine': { backgroundColor: tint('--accent', 6) },
  '.cm-searchMatch': { backgroundColor: tint('--warn', 20) },
  '.cm-searchMatch-selected': { outline: '1px solid var(--warn)' },
  '.cm-panels': { backgroundColor: 'var(--sunken)', color: 'inherit', borderColor: 'var(--line)' },
  '.cm-panel button, .cm-panel label, .cm-textfield': { color: 'inherit', font: 'inherit' },
  '.cm-button, .cm-button:active, .cm-textfield': {
    border: '1px solid var(--line-strong)',
    borderRadius: '4px',
    background: 'var(--surface)',
  },
  '.cm-panel :focus-visible': { outline: '2px solid var(--accent)' },
  '.cm-fault': {
    textDecoration: 'underline wavy var(--bad)',
    textDecorationSkipInk: 'none',
    textUnderlineOffset: '3px',
  },
  '.cm-fault-note': {
    padding: '3px 10px',
    borderLeft: '3px solid var(--bad)',
    backgroundColor: 'var(--bad-soft)',
    color: 'var(--bad)',
    fontFamily: '"Inter Variable", system-ui, sans-serif',
    whiteSpace: 'normal',
  },
});

const colours = HighlightStyle.define([
  { tag: tags.propertyName, color: 'var(--accent)' },
  { tag: tags.string, color: 'var(--good)' },
  { tag: tags.comment, color: 'var(--muted)', fontStyle: 'italic' },
  { tag: [tags.punctuation, tags.meta], color: 'var(--muted)' },
]);

/** Made of the console's own colours, so it follows a change of theme by itself. */
export const theme = [frame, syntaxHighlighting(colours)];
