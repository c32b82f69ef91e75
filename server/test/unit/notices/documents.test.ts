import { NOTICE_KINDS } from '@lendgraph/db';
import * as fc from 'fast-check';
import { getDocumentProxy } from 'unpdf';
import { describe, expect, test } from 'vitest';
import { toText } from '../../../src/notices/document/blocks.ts';
import { toHtmlFragment } from '../../../src/notices/document/html.ts';
import { literal, toBlocks } from '../../../src/notices/document/markdown.ts';
import { toPdf } from '../../../src/notices/document/pdf.ts';
import { Printable } from '../../../src/notices/document/printable.ts';
import { checkTemplate } from '../../../src/notices/templates/check.ts';
import { fill } from '../../../src/notices/templates/fill.ts';
import { fullSample } from '../../../src/notices/templates/samples.ts';
import { shippedTemplate } from '../../../src/notices/templates/store.ts';
import { textOfPdf } from '../../integration/notices/support.ts';

const printable = new Printable();
const pdf = (markdown) => toPdf(toBlocks(markdown), new Date(0), printable);

describe('a PDF', () => {
  test.each([
    'Zoë Łukasiewicz-Nguyễn Þórðarson İşık',
    'Ọláolúwa Ɗanjuma Wanjirũ',
    'Ἀλέξανδρος Παπαδοπούλου',
    'Ольга Ґудзь Љубица Әлия',
    'Sofia Griffiths',
  ])('prints %s, however it is composed and styled', async (name) => {
    const given = literal(name.normalize('NFD'));
    const text = await textOfPdf(await pdf(`${given} **${given}** *${given}*`));
    expect(text).toBe(`${name} ${name} ${name} Page 1 of 1`);
  });

  test.each([
    ['김민준', 'GimMinJun [U+AE40 U+BBFC U+C900]'],
    ['علي', '[U+0639 U+0644 U+064A]'],
    ['דן', '[U+05D3 U+05DF]'],
    ['राम', '[U+0930 U+093E U+092E]'],
    ['A\u202eB', 'A[U+202E]B'],
  ])('spells out %s, and carries the HTML', async (name, printed) => {
    const bytes = await pdf(`Dear ${name}`);
    expect(await textOfPdf(bytes)).toContain(printed);
    const attachments = await (await getDocumentProxy(new Uint8Array(bytes))).getAttachments();
    expect([...(attachments.keys?.() ?? Object.keys(attachments))]).toEqual(['notice.html']);
  });

  test('loses no word of texts that are longer than a page', async () => {
    const words = Array.from({ length: 900 }, (_, at) => `word${at}`).join(' ');
    const text = await textOfPdf(
      await pdf(`${words}\n\n- ${words}\n\n| | |\n|-|-|\n| ${words} | ${words} |`),
    );
    expect(text.match(/word\d+/g).join(' ')).toBe(Array(4).fill(words).join(' '));
  });
});

describe('Markdown', () => {
  const marks = fc.string({ unit: fc.constantFrom(...'#*_-|\\<>&[]()`1.!; \nä'), maxLength: 30 });

  test('a value stays text wherever it stands, even if it is escaped twice', async () => {
    await fc.assert(
      fc.property(marks, (given) => {
        const text = given.trim() || 'a';
        const it = literal(literal(text));
        const blocks = toBlocks(`${it}\n\n# ${it}\n\n- ${it}\n\n| | |\n|-|-|\n| ${it} | ${it} |`);
        expect(toText(blocks)).toBe(`${text}\n\n${text}\n\n• ${text}\n\n${text}: ${text}`);
      }),
    );
  });

  test("any text parses, keeps its letters, and makes no tag of its writer's", async () => {
    await fc.assert(
      fc.property(marks, (text) => {
        const html = toHtmlFragment(toBlocks(text));
        expect(html.match(/ä/g)).toEqual(text.match(/ä/g));
        expect(
          html.replace(/<\/?(p|h\d|hr|br|ul|ol|li|em|strong|table|t[rhd])( start="\d+")?>/g, ''),
        ).not.toMatch(/[<>]/);
      }),
    );
  });
});

describe('a template', () => {
  const shipped = shippedTemplate('DECLINE');

  test.each(NOTICE_KINDS)('that is shipped for %s passes the checks', (kind) => {
    expect(checkTemplate(kind, shippedTemplate(kind))).toEqual([]);
  });

  test.each([
    [
      '{% if false %}{{ aplicant.name }}{% endif %}',
      'has no aplicant.name. Did you mean applicant.name?',
    ],
    ['{{ offer.apr }}', 'has no offer.apr'],
    ['{{ date.constructor }}', 'has no date.constructor'],
    ['{% if isContest %}{{ reasons[9].text }}{% endif %}', 'That is for a contested case'],
    ['\n{% if date %}', 'Line 2: tag {% if date %} not closed'],
    ['{{ date | shout }}', 'undefined filter: shout'],
    ['{% include "decline.liquid" %}', 'tag "include" not found'],
    ['{% for i in (1..99999999) %}a{% endfor %}', 'limit exceeded'],
    ['\0', 'source'],
  ])('with %j is refused', (fault, message) => {
    expect(checkTemplate('DECLINE', fault + shipped)[0].message).toContain(message);
  });

  test('cannot leave out the reasons or the regulator', () => {
    const source = shipped
      .replace('{{ reason }}', 'Our policy')
      .replace('{{ regulator.name }}', '');
    expect(checkTemplate('DECLINE', source)[0].message).toBe(
      'It leaves out regulator.name, reasons.',
    );
  });

  test('can use filters and variables, and Windows line ends', () => {
    const own =
      '{% capture hello %}Hi {{ application.reference | upcase }}{% endcapture %}{{ hello }}\n\n';
    const source = (own + shipped).replaceAll('\n', '\r\n');
    expect(checkTemplate('DECLINE', source)).toEqual([]);
    const [{ blocks }, usual] = [source, shipped].map((it) =>
      fill(it, fullSample('DECLINE', null)),
    );
    expect(blocks).toEqual([
      { type: 'paragraph', spans: [{ text: 'Hi SAMPLE-1001' }] },
      ...usual.blocks,
    ]);
  });
});
