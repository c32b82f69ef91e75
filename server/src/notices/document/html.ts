import { type Block, type Span, titleOf } from './blocks.ts';

const STYLE = `
body { max-width: 42em; margin: 2em auto; padding: 0 1em; background: #fff; color: #111;
  font: 16px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { font-size: 1.5em; } h2 { margin-top: 1.6em; font-size: 1.15em; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: 0.3em 1em 0.3em 0; border-bottom: 1px solid #ccc; text-align: left; vertical-align: top; }
hr { border: 0; border-top: 1px solid #888; }`;

function escaped(text: string): string {
  return text.replace(/[&<>]/g, (it) => ({ '&': '&amp;', '<': '&lt;' })[it] ?? '&gt;');
}

function inline(spans: Span[]): string {
  return spans
    .map(({ text, bold, italic }) => {
      const plain = escaped(text).replaceAll('\n', '<br>');
      const slanted = italic ? `<em>${plain}</em>` : plain;
      return bold ? `<strong>${slanted}</strong>` : slanted;
    })
    .join('');
}

function each(tag: string, parts: Span[][]): string {
  return parts.map((part) => `<${tag}>${inline(part)}</${tag}>`).join('');
}

function htmlOf(block: Block): string {
  switch (block.type) {
    case 'heading':
      return each(`h${block.level}`, [block.spans]);
    case 'paragraph':
      return each('p', [block.spans]);
    case 'list': {
      const items = each('li', block.items);
      return block.start === null
        ? `<ul>${items}</ul>`
        : `<ol start="${block.start}">${items}</ol>`;
    }
    case 'table': {
      const header = block.header ? `<tr>${each('th', block.header)}</tr>` : '';
      return `<table>${header}${block.rows.map((row) => `<tr>${each('td', row)}</tr>`).join('')}</table>`;
    }
    case 'rule':
      return '<hr>';
  }
}

export function toHtmlFragment(blocks: Block[]): string {
  return blocks.map(htmlOf).join('\n');
}

/** A page that needs nothing from outside. */
export function toHtml(blocks: Block[]): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(titleOf(blocks))}</title>
<style>${STYLE}
</style>
</head>
<body>
<main>
${toHtmlFragment(blocks)}
</main>
</body>
</html>
`;
}
