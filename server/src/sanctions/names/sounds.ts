import { rewrite } from './scripts.ts';

// A word's sound is its spelling with the habits of languages taken out. It has a capital for each
// sound that Latin letters spell in several ways: S (sh), C (ch), X (kh), T (th) and D (dh).

const SPELLINGS: Record<string, string> = {
  shch: 'S',
  schtsch: 'S',
  szcz: 'S',
  tsch: 'C',
  dsch: 'j',
  sch: 'S',
  tch: 'C',
  dzh: 'j',
  sh: 'S',
  sz: 'S',
  ch: 'C',
  cz: 'C',
  kh: 'X',
  th: 'T',
  dh: 'D',
  zh: 'j',
  dj: 'j',
  gh: 'g',
  ph: 'f',
  ck: 'k',
  ts: 'c',
  tz: 'c',
  ou: 'u',
  oo: 'u',
  ee: 'i',
  eo: 'o',
  q: 'k',
  x: 'ks',
  y: 'i',
};
const SPELLING = new RegExp(Object.keys(SPELLINGS).join('|'), 'g');

/** Customs that no rule about sounds covers. */
const CUSTOMS: [RegExp, string][] = [
  [/^(?:mohd|muhd|md)$/, 'muhammad'],
  [/^(?:lee|rhee|yi)$/, 'ri'],
  [/^park$/, 'pak'],
  [/^abd(?:$|[aeiou]*l+|[aeiou]*(?=[^aeiou]))/, 'abdul'],
  [/[aeu]l(?=d(?:[iy]|ee)n$)/, 'u'],
  [/^(?:x|hs)(?=[iu])/, 'sh'],
];

export function soundOf(text: string): string {
  return rewrite(text, CUSTOMS)
    .replace(SPELLING, (letters) => SPELLINGS[letters] ?? letters)
    .replace(/(\D)\1+/g, '$1');
}

/** Consonants that are confused share a letter. The rest of the alphabet is left out. */
const CLASSES = 'bp pp ff vf dt tt gk kk ss zs Ss ll rr mm nn';
/** The ways in which languages read the remaining ones. */
const READINGS = [
  'ck Ck Xk jk wf Tt Dt',
  'cs Cs js Ts Ds',
  'cs Cs Xk Tt Dt',
  'cs Ck Xk wf Tt Dt',
].map((pairs) => {
  const classes = new Uint8Array(128);
  for (const pair of `${CLASSES} ${pairs}`.split(' ')) {
    classes[pair.charCodeAt(0)] = pair.charCodeAt(1);
  }
  return classes;
});

/** FNV-1a, kept to the 30 bits that V8 holds without allocating. */
const mix = (hash: number, code: number) => Math.imul(hash ^ code, 0x01000193) & 0x3fffffff;

/** Hashes of the word's consonants. Two transliterations of one name nearly always share one. */
export function soundKeys(sound: string): number[] {
  const keys: number[] = [];
  for (const classes of READINGS) {
    let hash = 1;
    let last = 0;
    for (let at = 0; at < sound.length; at++) {
      const code = classes[sound.charCodeAt(at)] ?? 0;
      if (code !== 0 && code !== last) hash = mix(hash, code);
      last = code;
    }
    if (!keys.includes(hash)) keys.push(hash);
  }
  return keys;
}

/** Hashes of the word, whole and less each letter. Two words one slip apart share one. */
export function slipKeys(text: string): number[] {
  const keys: number[] = [];
  for (let skipped = 0; skipped <= text.length; skipped++) {
    let hash = 0x2545f491;
    for (let at = 0; at < text.length; at++) {
      if (at !== skipped) hash = mix(hash, text.charCodeAt(at));
    }
    keys.push(hash);
  }
  return keys;
}
