import { OperatorError } from '../../support/errors.ts';
import { type Birth, readBirth } from '../births.ts';
import type { Party } from '../party.ts';
import { faultAt, type ListContent, MAX_REMARKS_LENGTH } from './list-file.ts';
import { slicesOf } from './rows.ts';

interface Element {
  name: string;
  text: string;
  children: Element[];
}

const ROOT = 'CONSOLIDATED_LIST';
const NAME_PARTS = ['FIRST_NAME', 'SECOND_NAME', 'THIRD_NAME', 'FOURTH_NAME'];
const MAX_DEPTH = 20;

const within = ({ children }: Element, wanted: string) =>
  children.filter(({ name }) => name === wanted);
const textIn = (element: Element, name: string) =>
  within(element, name)[0]?.text.replace(/\s+/g, ' ').trim() ?? '';

/** One element can hold several names, a second script in brackets, and notes on a passport. */
function namesIn(text: string): string[] {
  return text
    .replace(/, born .*/, '')
    .split(/;|\b[a-z]\) |\((?=[^a-z)]+\))/i)
    .map((name) => (name.includes('(') ? name : name.replace(')', '')).trim())
    .filter(Boolean);
}

function birthIn(element: Element): Birth[] {
  const [type, date, year, from, to, note] = 'TYPE_OF_DATE DATE YEAR FROM_YEAR TO_YEAR NOTE'
    .split(' ')
    .map((name) => textIn(element, name));
  const range =
    (from || to) &&
    (from && to ? `${from} to ${to}` : `${from ? 'after' : 'before'} ${from || to}`);
  const text = date?.slice(0, 10) || year || range || note;
  if (!text) return [];
  return [readBirth(/approx/i.test(`${type} ${note}`) ? `circa ${text}` : text)];
}

function toParty(element: Element, line: number): Party {
  const name = NAME_PARTS.map((part) => textIn(element, part))
    .filter(Boolean)
    .join(' ');
  if (!name) throw faultAt(line, 'The entry that ends here has no name.');
  const aliases = within(element, `${element.name}_ALIAS`);
  const aliasNames = (areWeak: boolean) =>
    aliases
      .filter((alias) => /^low$/i.test(textIn(alias, 'QUALITY')) === areWeak)
      .flatMap((alias) => namesIn(textIn(alias, 'ALIAS_NAME')));
  const births = within(element, 'INDIVIDUAL_DATE_OF_BIRTH').flatMap(birthIn);
  // An alias can come with a birth date of its own. It must not narrow an unknown one.
  const aliasBirths = aliases.map((alias) => textIn(alias, 'DATE_OF_BIRTH')).filter(Boolean);
  if (births.length > 0) births.push(...aliasBirths.map(readBirth));
  return {
    reference: textIn(element, 'REFERENCE_NUMBER') || textIn(element, 'DATAID') || null,
    kind: element.name === 'INDIVIDUAL' ? 'PERSON' : 'ORGANISATION',
    name,
    aliases: [...namesIn(textIn(element, 'NAME_ORIGINAL_SCRIPT')), ...aliasNames(false)],
    weakAliases: aliasNames(true),
    births: [...new Map(births.map((birth) => [birth.text, birth])).values()],
    programs: [textIn(element, 'UN_LIST_TYPE')].filter(Boolean),
    remarks: textIn(element, 'COMMENTS1').slice(0, MAX_REMARKS_LENGTH).toWellFormed() || null,
  };
}

export async function readUn(text: string): Promise<ListContent> {
  const { SaxesParser } = await import('saxes');
  const parser = new SaxesParser();
  const content: ListContent = { parties: [], warnings: [] };
  const open: Element[] = [];
  const addText = (more: string): void => {
    const element = open.at(-1);
    if (element) element.text += more;
  };
  parser.on('error', ({ message }) => {
    const cause = message.replace(/^[\d:]+ |\.$/g, '');
    throw faultAt(parser.line, `The XML is cut short or damaged (${cause}). Download it again.`);
  });
  parser.on('opentag', (tag) => {
    const name = tag.name.replace(/^.*:/, '');
    if (open.length === 0 && name !== ROOT) {
      throw new OperatorError(`The only XML that is read is the UN's, whose root is ${ROOT}.`);
    }
    if (open.length === MAX_DEPTH) throw faultAt(parser.line, 'The XML is nested too deeply.');
    content.publishedOn ??= /^\d{4}-\d\d-\d\d/.exec(tag.attributes.dateGenerated ?? '')?.[0];
    open.push({ name, text: '', children: [] });
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => {
    const element = open.pop();
    if (element?.name === 'INDIVIDUAL' || element?.name === 'ENTITY') {
      content.parties.push(toParty(element, parser.line));
    } else if (element) open.at(-1)?.children.push(element);
  });
  for await (const slice of slicesOf(text.trimStart())) parser.write(slice);
  parser.close();
  return content;
}
