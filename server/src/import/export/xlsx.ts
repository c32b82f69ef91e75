import { TextReader, ZipWriter } from '@zip.js/zip.js';
import type { SheetRows } from './sheet.ts';

const MAX_CELL_LENGTH = 32_767;
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const LINKS = `${SCHEMAS}/officeDocument/2006/relationships`;
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

const links = (...targets: [type: string, target: string][]) =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${targets
    .map(
      ([type, to], at) =>
        `<Relationship Id="rId${at + 1}" Type="${LINKS}/${type}" Target="${to}"/>`,
    )
    .join('')}</Relationships>`;
const contentType = (part: string, type: string) =>
  `<Override PartName="/xl/${part}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;

const FIXED_PARTS = {
  '[Content_Types].xml':
    `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
    contentType('workbook', 'sheet.main') +
    contentType('styles', 'styles') +
    `${contentType('worksheets/sheet1', 'worksheet')}</Types>`,
  '_rels/.rels': links(['officeDocument', 'xl/workbook.xml']),
  'xl/_rels/workbook.xml.rels': links(
    ['worksheet', 'worksheets/sheet1.xml'],
    ['styles', 'styles.xml'],
  ),
  'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${LINKS}"><sheets><sheet name="Results" sheetId="1" r:id="rId1"/></sheets></workbook>`,
  // Style 1 is the format Text, under which a cell stays text even after someone edits it.
  'xl/styles.xml':
    `<styleSheet ${MAIN}><fonts><font><sz val="11"/><name val="Calibri"/></font></fonts>` +
    '<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
    '<borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs>' +
    '<cellXfs><xf xfId="0"/><xf xfId="0" numFmtId="49" applyNumberFormat="1"/></cellXfs>' +
    '<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>',
};

export async function* xlsxBytes(rows: SheetRows): AsyncGenerator<Uint8Array> {
  let fail: (error: unknown) => void = () => {};
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>({
    start(controller) {
      fail = (error) => controller.error(error);
    },
  });
  pack(writable, rows).catch(fail);
  yield* readable;
}

async function pack(output: WritableStream, rows: SheetRows): Promise<void> {
  const zip = new ZipWriter(output, { useWebWorkers: false, zip64: false });
  for (const [path, xml] of Object.entries(FIXED_PARTS)) {
    await zip.add(path, new TextReader(DECLARATION + xml));
  }
  await zip.add('xl/worksheets/sheet1.xml', streamOf(sheetXml(rows)));
  await zip.close();
}

function streamOf(chunks: AsyncGenerator<Uint8Array>): ReadableStream<Uint8Array> {
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
  });
}

async function* sheetXml(rows: SheetRows): AsyncGenerator<Uint8Array> {
  yield Buffer.from(`${DECLARATION}<worksheet ${MAIN}><sheetData>`);
  let count = 0;
  for await (const batch of rows) {
    const xml = batch.map((row) => `<row r="${++count}">${row.map(cellXml).join('')}</row>`);
    yield Buffer.from(xml.join(''));
  }
  yield Buffer.from('</sheetData></worksheet>');
}

function cellXml(value: string | number): string {
  if (typeof value === 'number') return `<c><v>${value}</v></c>`;
  if (value === '') return '<c/>';
  const text = value
    .slice(0, MAX_CELL_LENGTH)
    .replace(/[&<>]/g, (sign) => ENTITIES[sign] ?? sign)
    // XML has no way to write these, so the format has an escape, which must itself be escaped.
    .replace(
      /_(?=x[0-9a-f]{4}_)|[^\P{Cc}\t\n]|[\uFFFE\uFFFF]/giu,
      (sign) => `_x${sign.charCodeAt(0).toString(16).padStart(4, '0')}_`,
    );
  return `<c s="1" t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
}
