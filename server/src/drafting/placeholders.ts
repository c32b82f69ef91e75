import { phrasePattern } from '../assistant/scrub.ts';

export const PLACEHOLDERS = [
  'name',
  'address',
  'reference',
  'request',
  'approver',
  'date',
] as const;
export type Particulars = Record<(typeof PLACEHOLDERS)[number], string>;

const KNOWN = `\\{\\{(${PLACEHOLDERS.join('|')})\\}\\}`;
/** Also the blanks that a model leaves for someone to fill, and the marks of scrubbing. */
const BLANK = /\{\{[^{}\n]{0,60}\}{0,2}|\[\p{L}[^[\]\n]{0,60}\]/gu;
const SHORTEST_PARTICULAR = 4;

export function longDate(date: Date): string {
  return date.toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
}

export function unknownPlaceholders(text: string): string[] {
  return [...new Set(text.replace(new RegExp(KNOWN, 'g'), '').match(BLANK))];
}

/** In one pass, so that a name which looks like a placeholder stays a name. */
export function mergeIn(text: string, particulars: Particulars): string {
  const alone = new RegExp(`^${KNOWN}\\n`, 'gm');
  return text
    .replace(alone, (line, name: keyof Particulars) => (particulars[name] ? line : ''))
    .replace(new RegExp(KNOWN, 'g'), (_, name: keyof Particulars) => particulars[name]);
}

/** Puts placeholders back where a person has typed the particulars themselves. */
export function mergeOut(text: string, particulars: Partial<Particulars>): string {
  return Object.entries(particulars)
    .filter(([, value]) => value.trim().length >= SHORTEST_PARTICULAR)
    .reduce((rest, [name, value]) => rest.replace(phrasePattern(value), `{{${name}}}`), text);
}
