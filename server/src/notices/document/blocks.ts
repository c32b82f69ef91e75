/** A notice, as its HTML, its PDF and its plain text all draw it. It is stored, so only add to it. */
export type Block =
  | { type: 'heading'; level: number; spans: Span[] }
  | { type: 'paragraph'; spans: Span[] }
  | { type: 'list'; start: number | null; items: Span[][] }
  | { type: 'table'; header: Span[][] | null; rows: Span[][][] }
  | { type: 'rule' };

/** Its text may hold line breaks. */
export interface Span {
  text: string;
  bold?: boolean;
  italic?: boolean;
}

export function textOf(spans: Span[]): string {
  return spans.map(({ text }) => text).join('');
}

export function markerOf(start: number | null, index: number): string {
  return start === null ? '•' : `${start + index}.`;
}

function linesOf(block: Block): string[] {
  switch (block.type) {
    case 'list':
      return block.items.map((item, index) => `${markerOf(block.start, index)} ${textOf(item)}`);
    case 'table':
      return [...(block.header ? [block.header] : []), ...block.rows].map((row) =>
        row.map(textOf).join(row.length === 2 ? ': ' : ' | '),
      );
    case 'rule':
      return ['----'];
    default:
      return [textOf(block.spans)];
  }
}

export function spansIn(block: Block): Span[] {
  if (block.type === 'list') return block.items.flat();
  if (block.type === 'table') return [block.header ?? [], ...block.rows].flat(2);
  return block.type === 'rule' ? [] : block.spans;
}

export function toText(blocks: Block[]): string {
  return blocks.map((block) => linesOf(block).join('\n')).join('\n\n');
}

/** The first heading, which is also the subject of its email. */
export function titleOf(blocks: Block[]): string {
  const heading = blocks.find((block) => block.type === 'heading');
  return (
    textOf(heading?.spans ?? [])
      .replace(/\s+/g, ' ')
      .trim() || 'About your application'
  );
}
