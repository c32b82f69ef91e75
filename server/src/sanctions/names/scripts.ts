import anyAscii from 'any-ascii';

/**
 * How a word was written, which says how far its Latin letters can be trusted. Arabic, Hebrew and
 * the scripts of India and South-East Asia leave vowels out. A Han or Hangul sign is a syllable.
 */
export type Script = 'alphabet' | 'consonants' | 'syllable';

export const SYLLABLE = /[\p{sc=Han}\p{sc=Hangul}]/gu;
const CONSONANTAL = /[\u0590-\u109f\u1780-\u17ff]/;

/** Where any-ascii's reading of Arabic and Hebrew does not suit a name. */
const SEMITIC_SOUNDS: [RegExp, string][] = [
  // Two letters whose Latin forms would read as one sound, such as t and s.
  [/[تط](?=[سصز])|[تطسصكکدزگپ](?=[هحھہ])/g, '$&e'],
  [/ض/g, 'dh'],
  [/[اأآٱةىא]/g, 'a'],
  [/إ/g, 'i'],
  [/(?<=.)ו/g, 'u'],
  [/^[عע]/, 'a'],
];

/** From South Korea's romanisation to the older one, which lists and passports use. */
const HANGUL_SOUNDS: [RegExp, string][] = [
  [/^g|(?<!n)g$/g, 'k'],
  [/^b|b$/g, 'p'],
  [/^d/, 't'],
  [/^i$/, 'ri'],
];

export function scriptOf(word: string): Script {
  if (word.search(SYLLABLE) >= 0) return 'syllable';
  return CONSONANTAL.test(word) ? 'consonants' : 'alphabet';
}

export function rewrite(text: string, rules: [RegExp, string][]): string {
  return rules.reduce((result, [pattern, by]) => result.replace(pattern, by), text);
}

/** Lower-case Latin letters and digits. */
export function romanise(word: string): string {
  if (/^[a-z\d]*$/i.test(word)) return word.toLowerCase();
  const latin = anyAscii(rewrite(word, SEMITIC_SOUNDS))
    .toLowerCase()
    .replace(/[^a-z\d]/g, '');
  return /\p{sc=Hangul}/u.test(word) ? rewrite(latin, HANGUL_SOUNDS) : latin;
}
