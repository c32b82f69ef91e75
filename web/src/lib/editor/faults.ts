import { StateEffect, StateField, type Text } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, WidgetType } from '@codemirror/view';

export interface Fault {
  /** Both count from 1. */
  line: number;
  column: number;
  message: string;
}

/** A message under its line needs no pointer, as a tooltip would. */
class Note extends WidgetType {
  readonly message: string;

  constructor(message: string) {
    super();
    this.message = message;
  }

  override eq(other: Note): boolean {
    return other.message === this.message;
  }

  toDOM(): HTMLElement {
    const note = document.createElement('div');
    note.className = 'cm-fault-note';
    note.textContent = this.message;
    return note;
  }
}

export function positionOf(doc: Text, { line, column }: Fault): number {
  const { from, to } = doc.line(Math.max(1, Math.min(line, doc.lines)));
  return Math.min(from + Math.max(0, column - 1), to);
}

function decorate(doc: Text, faults: Fault[]): DecorationSet {
  const ranges = faults.flatMap((fault) => {
    const from = positionOf(doc, fault);
    const lineEnd = doc.lineAt(from).to;
    const length = /^\w*/.exec(doc.sliceString(from, lineEnd))?.[0].length ?? 0;
    const note = Decoration.widget({ widget: new Note(fault.message), block: true, side: 1 });
    const mark = Decoration.mark({ class: 'cm-fault' });
    return [note.range(lineEnd), ...(length > 0 ? [mark.range(from, from + length)] : [])];
  });
  return Decoration.set(ranges, true);
}

export const setFaults = StateEffect.define<Fault[]>();

/** Until the next check, the faults move with the text around them. */
export const faultsInPlace = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(shown, { effects, changes, newDoc }) {
    const given = effects.find((effect) => effect.is(setFaults));
    return given ? decorate(newDoc, given.value) : shown.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});
