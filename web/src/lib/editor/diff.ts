export interface DiffLine {
  kind: 'same' | 'added' | 'removed';
  text: string;
  /** From 1: in the old text for a removed line, and otherwise in the new one. */
  number: number;
}

/** A run of lines. Unchanged ones far from any change can be folded away. */
export interface Passage {
  isFoldable: boolean;
  lines: DiffLine[];
}

/** Past this, the changed middle is shown as replaced whole, so that no text can stall the page. */
const MOST_CELLS = 16_000_000;
const CONTEXT_LINES = 3;

export const linesOf = (text: string): string[] => (text ? text.split(/\r?\n/) : []);

/** The length of the longest common subsequence of each two tails. */
function commonLengths(old: string[], now: string[]): (i: number, j: number) => number {
  const width = now.length + 1;
  if (old.length * width > MOST_CELLS) return () => 0;
  const table = new Uint16Array((old.length + 1) * width);
  const at = (i: number, j: number) => table[i * width + j] ?? 0;
  for (let i = old.length - 1; i >= 0; i--) {
    for (let j = now.length - 1; j >= 0; j--) {
      table[i * width + j] =
        old[i] === now[j] ? at(i + 1, j + 1) + 1 : Math.max(at(i + 1, j), at(i, j + 1));
    }
  }
  return at;
}

export function diffLines(before: string, after: string): DiffLine[] {
  const [old, now] = [linesOf(before), linesOf(after)];
  const shorter = Math.min(old.length, now.length);
  let head = 0;
  while (head < shorter && old[head] === now[head]) head++;
  let tail = 0;
  while (head + tail < shorter && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  const [oldEnd, nowEnd] = [old.length - tail, now.length - tail];
  const common = commonLengths(old.slice(head, oldEnd), now.slice(head, nowEnd));

  const lines: DiffLine[] = [];
  let [i, j] = [0, 0];
  const isRemoved = () =>
    j === nowEnd || common(i + 1 - head, j - head) >= common(i - head, j + 1 - head);
  while (i < old.length || j < now.length) {
    const isMiddleOver = i >= oldEnd && j >= nowEnd;
    if (isMiddleOver || (i < oldEnd && j < nowEnd && old[i] === now[j])) {
      lines.push({ kind: 'same', text: old[i++] ?? '', number: ++j });
    } else if (i < oldEnd && isRemoved()) {
      lines.push({ kind: 'removed', text: old[i] ?? '', number: ++i });
    } else {
      lines.push({ kind: 'added', text: now[j] ?? '', number: ++j });
    }
  }
  return lines;
}

export function passagesOf(lines: DiffLine[]): Passage[] {
  const passages: Passage[] = [];
  for (const [index, line] of lines.entries()) {
    const near = lines.slice(Math.max(0, index - CONTEXT_LINES), index + CONTEXT_LINES + 1);
    const isFoldable = near.every(({ kind }) => kind === 'same');
    const last = passages.at(-1);
    if (last?.isFoldable === isFoldable) last.lines.push(line);
    else passages.push({ isFoldable, lines: [line] });
  }
  return passages;
}

/** The one replacement that turns a text into another, so that a cursor outside it stays put. */
export function changeBetween(old: string, now: string) {
  const shorter = Math.min(old.length, now.length);
  let from = 0;
  while (from < shorter && old[from] === now[from]) from++;
  let tail = 0;
  while (from + tail < shorter && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  return { from, to: old.length - tail, insert: now.slice(from, now.length - tail) };
}
