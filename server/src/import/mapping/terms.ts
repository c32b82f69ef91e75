/** Words and abbreviations that lenders use for one thing. The first stands for the rest. */
const SYNONYMS = [
  'amount amt amnt sum principal',
  'income inc salary earnings pay wage',
  'term length duration tenor tenure maturity',
  'id ref reference identifier',
  'month monthly mthly mth mo mos pm',
  'year yearly annual annually annum yr yrs pa',
  'requested request req asked applied',
  'inquiry inquiries inq enquiry enquiries',
  'delinquency delinquencies delinq',
  'utilization utilisation util',
  'revolving revol',
  'public pub',
  'record rec',
  'employment emp',
  'sex gender',
];
const EXPANSIONS: Record<string, string[]> = {
  dob: ['date', 'birth'],
  birthday: ['date', 'birth'],
  birthdate: ['date', 'birth'],
  dti: ['debt', 'income'],
  fico: ['credit', 'score'],
  ssn: ['tax', 'id'],
  tin: ['tax', 'id'],
};
/** They fit nearly any column of a loan file, and so tell none from another. */
const FILLERS = new Set(
  [
    'loan applicant application app borrower customer client member of to in the per ratio',
    // A header's unit, as in `(000s)` or `USD`.
    's k thousand thousands percent pct usd eur gbp',
  ].flatMap((line) => line.split(' ')),
);
const STANDS_FOR = new Map(
  SYNONYMS.flatMap((line) =>
    line.split(' ').map((word, _, [first = '']) => [word, first] as const),
  ),
);
const isKnown = (word: string) => word.length >= 3 && (STANDS_FOR.has(word) || FILLERS.has(word));
const MAX_LENGTH = 200;

/** What a header or a field's name speaks of: `annual_inc` and `Yearly Income` give the same. */
export function termsOf(name: string): Set<string> {
  const words = name
    .slice(0, MAX_LENGTH)
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .replace(/\bp\. ?([am])\b/g, 'p$1')
    .match(/\p{L}+/gu);
  const terms = (words ?? [])
    .flatMap((word) => (Object.hasOwn(EXPANSIONS, word) ? (EXPANSIONS[word] ?? []) : parted(word)))
    .filter((word) => !FILLERS.has(word))
    .map((word) => STANDS_FOR.get(word) ?? STANDS_FOR.get(singular(word)) ?? singular(word));
  return new Set(terms);
}

const singular = (word: string) => word.replace(/(?<=..[^s])s$/, '');

/** `loanamt` is two known words run together. */
function parted(word: string): string[] {
  for (let at = 3; at < word.length; at++) {
    const parts = [word.slice(0, at), word.slice(at)];
    if (parts.every(isKnown)) return parts;
  }
  return [word];
}
