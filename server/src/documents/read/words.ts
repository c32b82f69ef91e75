/** Lower case, with no accents and no punctuation, so that one pattern fits every spelling. */
export function plain(text: string): string {
  return text
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replaceAll('ß', 'ss')
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();
}

function either(phrases: string): string {
  const each = phrases.split(/,\s/).map((phrase) => phrase.trim().replace(/\s+/g, ' ?'));
  return `(?:${each.join('|')})`;
}

/** Finds any of these comma-separated phrases, as whole words, in plain text. */
export function anyPhrase(phrases: string): RegExp {
  return new RegExp(`(?<!\\p{L})${either(phrases)}(?!\\p{L})`, 'u');
}

/** Matches plain text that is one of these comma-separated phrases, and no more. */
export function wholePhrase(phrases: string): RegExp {
  return new RegExp(`^${either(phrases)}$`, 'u');
}
