import { TextReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js';

const TYPES = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const links = (...pairs) =>
  `<Relationships>${pairs.map(([type, target], at) => `<Relationship Id="r${at}" Type="${TYPES}/${type}" Target="${target}"/>`).join('')}</Relationships>`;

/** Cell styles, by the number formats that a spreadsheet gives them. */
export const [DATE, PERCENT, ZEROS] = [1, 2, 3];
const STYLES = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="00000"/></numFmts>
  <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="10"/><xf numFmtId="164"/></cellXfs>
</styleSheet>`;

/** A cell is text, a number, null, `[number, style]`, or `{ xml }`. */
export async function workbook(sheets, { properties = '', edit = (xml) => xml } = {}) {
  const strings = [];
  function cellXml(cell, place) {
    if (cell === null) return '';
    if (cell.xml) return `<c r="${place}" ${cell.xml}</c>`;
    if (typeof cell === 'string')
      return `<c r="${place}" t="s"><v>${strings.push(cell) - 1}</v></c>`;
    const [value, style = 0] = [cell].flat();
    return `<c r="${place}" s="${style}"><v>${value}</v></c>`;
  }
  const rowXml = (cells, at) =>
    `<row r="${at + 1}">${cells.map((cell, column) => cellXml(cell, `${'ABCDEFG'[column]}${at + 1}`)).join('')}</row>`;
  const names = Object.keys(sheets);
  const parts = {
    '_rels/.rels': links(['officeDocument', 'xl/workbook.xml']),
    'xl/workbook.xml': `<workbook xmlns:r="${TYPES}"><workbookPr ${properties}/><sheets>${names.map((name, at) => `<sheet name="${name}" r:id="r${at}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': links(
      ...names.map((_, at) => ['worksheet', `${at}.xml`]),
      ['styles', 'styles.xml'],
      ['sharedStrings', 'strings.xml'],
    ),
    'xl/styles.xml': STYLES,
  };
  for (const [at, rows] of Object.values(sheets).entries()) {
    parts[`xl/${at}.xml`] = edit(
      `<worksheet><sheetData>${rows.map(rowXml).join('')}</sheetData></worksheet>`,
    );
  }
  parts['xl/strings.xml'] =
    `<sst>${strings.map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`;
  const zip = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false, level: 0 });
  for (const [path, xml] of Object.entries(parts)) await zip.add(path, new TextReader(xml));
  return zip.close();
}
