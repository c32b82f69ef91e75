import MarkdownIt, { type Token } from 'markdown-it';
import { type Block, type Span, textOf } from './blocks.ts';

// A value's punctuation and line breaks cross the parser as noncharacters, of which Unicode has a
// run of 32 for such inner use. Unlike backslashes, they survive being escaped twice.
const PUNCTUATION = '!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~';
const FIRST_STAND_IN = 0xfdd0;
const LINE_BREAK = '\uffff';

/** Keeps a value from being read as Markdown. */
export function literal(text: string): string {
  return text
    .replace(/\r\n?|[\n\u2028\u2029]/g, LINE_BREAK)
    .replace(/[!-/:-@[-`{-~]/g, (it) =>
      String.fromCharCode(FIRST_STAND_IN + PUNCTUATION.indexOf(it)),
    );
}

function restored(text: string): string {
  return text
    .replaceAll(LINE_BREAK, '\n')
    .replace(/[\ufdd0-\ufdef]/g, (it) => PUNCTUATION.charAt(it.charCodeAt(0) - FIRST_STAND_IN));
}

function spansOf({ children }: Token): Span[] {
  const spans: Span[] = [];
  const depth = { strong: 0, em: 0 };
  for (const { type, tag, nesting, content } of children ?? []) {
    if (tag === 'strong' || tag === 'em') depth[tag] += nesting;
    const text = type.endsWith('break') ? '\n' : restored(content);
    if (!text) continue;
    spans.push({ text, ...(depth.strong && { bold: true }), ...(depth.em && { italic: true }) });
  }
  return spans;
}

/** Takes the tokens up to the one that closes `opening`, and splits them at each that opens a part. */
function partsOf(rest: Token[], opening: Token, partType: string): Span[][][] {
  const end = rest.findIndex(({ level, nesting }) => level === opening.level && nesting < 0);
  const parts: Span[][][] = [];
  for (const token of rest.splice(0, end + 1)) {
    if (token.type === partType) parts.push([]);
    if (token.type === 'inline') parts.at(-1)?.push(spansOf(token));
  }
  return parts;
}

function blockAt(opening: Token, rest: Token[]): Block | null {
  const inline = () => (rest[0] ? spansOf(rest[0]) : []);
  switch (opening.type) {
    case 'heading_open':
      return { type: 'heading', level: Number(opening.tag.slice(1)), spans: inline() };
    case 'paragraph_open':
      return { type: 'paragraph', spans: inline() };
    case 'hr':
      return { type: 'rule' };
    case 'bullet_list_open':
    case 'ordered_list_open': {
      const items = partsOf(rest, opening, 'list_item_open').map((lines) =>
        lines.flatMap((line, index) => (index > 0 ? [{ text: '\n' }, ...line] : line)),
      );
      const start = opening.tag === 'ol' ? Number(opening.attrGet('start') ?? 1) : null;
      return { type: 'list', start, items };
    }
    case 'table_open': {
      const [header = [], ...rows] = partsOf(rest, opening, 'tr_open');
      return { type: 'table', header: header.some(textOf) ? header : null, rows };
    }
    default:
      return null;
  }
}

/** Only what a PDF can show as well. Any other mark, HTML included, stays text. */
export function toBlocks(markdown: string): Block[] {
  const rules = ['heading', 'hr', 'list', 'table', 'emphasis', 'newline', 'escape'];
  const rest = new MarkdownIt('zero').enable(rules).parse(markdown, {});
  const blocks: Block[] = [];
  for (let token = rest.shift(); token; token = rest.shift()) {
    const block = blockAt(token, rest);
    if (block) blocks.push(block);
  }
  return blocks;
}
