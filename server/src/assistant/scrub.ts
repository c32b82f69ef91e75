import type { FieldValues, Inputs, Policy } from '../policy/index.ts';

const REMOVED = '[removed]';
const EMAIL = /[^\s@<>()]{1,64} ?@ ?[^\s@<>(),;]{1,255}/g;
const IBAN = /\b[A-Z]{2}\d{2}(?: ?[A-Z\d]{4}){2,7}(?: ?[A-Z\d]{1,3})?\b/g;
/** Words that hold a digit, joined as the groups of a card, account or tax number are. */
const NUMBERED = /\p{L}{0,12}\p{Nd}(?:[\p{L}\p{Nd}]|[\s./_\p{Pd}]{1,3}(?=\p{L}{0,4}\p{Nd}))*/gu;
/** A short number counts too, once the text says what it is. */
const NAMED =
  /\b((?:account|acct|a\/c|card|iban|ssn|tin|ein|pan|pin|tax ?id)\b(?:[\s.:#]|no\b|number|is|ending|in\b){0,12})[\p{L}-]{0,12}\p{Nd}[\p{L}\p{Nd}-]*/giu;
const LEAST_DIGITS = 6;
const MONTHS = new Intl.DateTimeFormat('en', { month: 'long', timeZone: 'UTC' });

/** Text in one form, so that an accent or an invisible character hides nothing from a search. */
export function folded(text: string): string {
  return text.normalize('NFKD').replace(/[\p{M}\p{Cf}]/gu, '');
}

/** Finds a phrase as whole words, whatever its case and spacing. */
export function phrasePattern(phrase: string): RegExp {
  const words = phrase
    .trim()
    .split(/\s+/)
    .map((word) => word.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'));
  // Scripts without spaces have no word boundaries, so only cased letters and digits make one.
  return new RegExp(`(?<![\\p{LC}\\d])${words.join('\\s+')}(?![\\p{LC}\\d])`, 'giu');
}

function datePattern(date: string): RegExp {
  const [year, , day] = date.split('-').map(Number);
  const month = `${MONTHS.format(new Date(date)).slice(0, 3)}[a-z]*\\.?`;
  const nth = `0?${day}(?:st|nd|rd|th)?`;
  return new RegExp(`\\b(?:${nth}(?: of)? ${month}|${month} ${nth})\\b(?:,? ${year})?`, 'gi');
}

/** Each private value whole, and then the parts by which a name or an address is still known. */
function patternsOf({ fields }: Policy, values: FieldValues): RegExp[] {
  const wholes: RegExp[] = [];
  const parts = new Set<string>();
  for (const { name, type, class: kind } of fields) {
    const text = typeof values[name] === 'boolean' ? '' : folded(String(values[name] ?? '')).trim();
    if (text.length < 2 || (kind !== 'identifying' && kind !== 'monitoring')) continue;
    wholes.push(phrasePattern(text), ...(type === 'date' ? [datePattern(text)] : []));
    if (kind !== 'identifying' || type !== 'text') continue;
    const isName = /name/i.test(name);
    // The words of a reference such as "customer-17" are everyday ones.
    if (!isName && !/\s/.test(text)) continue;
    for (const word of text.match(isName ? /\p{L}{2,}/gu : /[\p{L}\d]{4,}/gu) ?? [])
      parts.add(word);
  }
  return [...wholes, ...[...parts].map(phrasePattern)];
}

/** Makes free text fit for a prompt, given the case's inputs and every field that is stored. */
export function scrubberFor(
  policy: Policy,
  inputs: Inputs,
  stored: FieldValues[],
): (text: string) => string {
  const own = stored.flatMap((values) => patternsOf(policy, values));
  const amounts = new Set<unknown>();
  const chosen = new Set<unknown>();
  for (const { name, type } of policy.fields) {
    if (type === 'money') amounts.add(inputs[name]);
    if (type === 'choice' || type === 'country') chosen.add(inputs[name]);
  }
  const isAccountLike = (run: string): boolean =>
    !amounts.has(run) && (run.match(/\p{Nd}/gu)?.length ?? 0) >= LEAST_DIGITS;
  return (text) => {
    if (chosen.has(text)) return text;
    const general = folded(text)
      .replace(EMAIL, REMOVED)
      .replace(IBAN, REMOVED)
      .replace(NUMBERED, (run) => (isAccountLike(run) ? REMOVED : run))
      .replace(NAMED, `$1${REMOVED}`);
    return own.reduce((rest, pattern) => rest.replace(pattern, REMOVED), general).normalize();
  };
}
