import { romanise, type Script, SYLLABLE, scriptOf } from './scripts.ts';

/** A `filler` is a title, a particle or a legal form: a name is the same without it. */
export interface Word {
  text: string;
  script: Script;
  role: 'name' | 'filler' | 'initial';
  /** Whether it stood before the comma of "LAST, First". */
  isFamily: boolean;
}

/** One word, or neighbours written as one. `mask` has a bit for each word that it covers. */
export interface Piece {
  text: string;
  script: Script;
  mask: number;
  isJoined: boolean;
}

/** So that a mask and a name's number fit one integer. */
export const MAX_WORDS = 20;
export const MAX_WORD_LENGTH = 40;

const setOf = (words: string) => new Set(words.split(/\s+/));

const PARTICLES = setOf(`al el ul ur ud ad ar as ash az bin ben bn ibn abn bint binti ould wuld
  de del della da das dos di du la las los van von der den ter ogly oglu kyzy the of and`);
const TITLES = setOf(`mr mrs ms miss mx dr doctor prof professor sir dame lord lady madam madame
  mme monsieur herr frau senor senora sr sra jr junior ii iii esq phd hon honorable rev reverend
  eng engineer gen general col colonel maj major capt captain lt lieutenant brig brigadier sgt
  admiral commander president prasident presidente minister senator ambassador excellency
  sheikh shaikh shaykh sheik cheikh haji hajji haj hajj alhaji mullah mulla maulana maulavi mawlawi
  moulavi mufti qari imam ayatollah ustadh ustad`);
const LEGAL_FORMS = setOf(`ltd ltda limited llc llp inc incorporated corp corporation company plc
  gmbh sarl srl jsc ojsc pjsc cjsc ooo oao zao pte pty fze fzco sa sas cv bv nv ag cia`);

const ARTICLE = /^[ae]l(?=.{4})/;

function roleOf(text: string): Word['role'] {
  if (PARTICLES.has(text) || TITLES.has(text) || LEGAL_FORMS.has(text)) return 'filler';
  return /^[a-z]$/.test(text) ? 'initial' : 'name';
}

function wordsIn(part: string, isFamily: boolean): Word[] {
  const spaced = part.replace(/[\p{Cf}'`‘’ʻʼʾʿ\u0640]/gu, '').replace(SYLLABLE, ' $& ');
  return (spaced.match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).flatMap((written) => {
    const text = romanise(written).slice(0, MAX_WORD_LENGTH);
    const script = scriptOf(written);
    const role = script === 'syllable' ? 'name' : roleOf(text);
    return text ? { text, script, role, isFamily } : [];
  });
}

/** The words in speaking order: "LAST, First" is turned round. */
export function wordsOf(name: string): Word[] {
  const [first = '', ...given] = name.normalize('NFKC').split(',');
  const all = [...wordsIn(given.join(' '), false), ...wordsIn(first, given.length > 0)];
  const words = all.slice(0, MAX_WORDS);
  // Someone can be called Ben Major.
  if (maskOf(words, 'name') === 0) for (const word of words) word.role = 'name';
  return words;
}

/** Every way in which a stretch of the name may be written as one word. */
export function piecesOf(words: Word[]): Piece[] {
  const pieces: Piece[] = [];
  for (const [at, { text, script, role }] of words.entries()) {
    let mask = 1 << at;
    if (role === 'name') pieces.push({ text, script, mask, isJoined: false });
    if (role === 'name' && ARTICLE.test(text)) {
      pieces.push({ text: text.slice(2), script, mask, isJoined: false });
    }
    let joined = text;
    for (const [step, next] of words.slice(at + 1, at + 3).entries()) {
      joined += next.text;
      mask |= 2 << (at + step);
      if (joined.length <= MAX_WORD_LENGTH) {
        pieces.push({ text: joined, script, mask, isJoined: true });
      }
    }
  }
  return pieces;
}

export function maskOf(words: Word[], role: Word['role']): number {
  return words.reduce((mask, word, at) => (word.role === role ? mask | (1 << at) : mask), 0);
}

export function countBits(mask: number): number {
  let count = 0;
  for (let rest = mask; rest !== 0; rest &= rest - 1) count++;
  return count;
}
