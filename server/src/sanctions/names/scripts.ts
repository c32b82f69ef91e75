import anyAscii from 'any-ascii';

/**
 * How a word was written, which says how far its Latin letters can be trusted. Arabic, Hebrew and
 * the scripts of India and South-East Asia leave vowels out. A Han or Hangul sign is a syllable.
 */
export const SCRIPTS = ['alphabet', 'consonants', 'syllable'] as const;
export type Script = (typeof SCRIPTS)[number];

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

/** Cyrillic and Greek letters, each followed by the Latin one that it looks like. */
const LOOKALIKES = new Map(
  'ВB НH РP СC УY ХX рp сc уy хx ѕs ЅS ΗH ΡP ΧX νv ρp'.split(' ').map((it) => [it[0], it[1]]),
);

/** Among Latin letters, a foreign one was put there for its look and not for its sound. */
function unmasked(word: string): string {
  const isLatin = 2 * word.replace(/[^a-z]/gi, '').length >= word.length;
  return isLatin ? Array.from(word, (it) => LOOKALIKES.get(it) ?? it).join('') : word;
}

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
  const latin = anyAscii(rewrite(unmasked(word), SEMITIC_SOUNDS))
    .toLowerCase()
    .replace(/[^a-z\d]/g, '');
  return /\p{sc=Hangul}/u.test(word) ? rewrite(latin, HANGUL_SOUNDS) : latin;
}
