import type { Faker } from '@faker-js/faker';

// Written apart from the matcher's own tables, so that these can defeat it.

type Alter = (words: string[], random: Faker) => string[] | null;

const pairsOf = (text: string) =>
  text.split(' ').map((pair) => pair.split('>') as [string, string]);

const VARIANTS = pairsOf(
  'muhammad>mohamed mohammad>muhammed mohammed>mohamad ahmad>ahmed husayn>hussein yusuf>youssef ' +
    'abdul>abdel ou>u u>ou u>oo i>ee y>i i>y kh>h kh>ch q>k q>g k>c c>k ph>f f>ph v>w w>v sh>ch ' +
    'sh>sch ch>tch j>dj zh>j ks>x ov>off ei>ey ai>ay ya>ia yu>iu ss>s ll>l mm>m z>s th>t dh>d ' +
    'o>u e>i a>e',
);
const ACCENTS: Record<string, string> = Object.fromEntries(
  pairsOf('a>á e>é i>ï o>ö u>ü n>ñ c>ç s>š'),
);
const CYRILLIC: Record<string, string> = Object.fromEntries(
  pairsOf(
    'shch>щ kh>х zh>ж ch>ч sh>ш ts>ц ya>я yu>ю a>а b>б c>к d>д e>е f>ф g>г h>х i>и j>дж k>к l>л ' +
      'm>м n>н o>о p>п q>к r>р s>с t>т u>у v>в w>в x>кс y>й z>з',
  ),
);
const IN_CYRILLIC = new RegExp(Object.keys(CYRILLIC).join('|'), 'g');
const PARTICLE = /^(al|el|abd|abdul|abu|bin|ben|de|del|van)$/;

function inLongWord(words: string[], random: Faker, edit: (word: string, at: number) => string) {
  const long = words.filter((word) => word.length >= 4);
  if (long.length === 0) return null;
  const word = random.helpers.arrayElement(long);
  const at = random.number.int(word.length - 2);
  return words.with(words.indexOf(word), edit(word, at));
}

const typo: Alter = (words, random) => {
  const letter = random.string.alpha({ casing: 'lower' });
  return inLongWord(words, random, (word, at) => {
    const pair = word.slice(at, at + 2);
    const slips = [
      letter + pair[1],
      pair[1],
      letter + pair,
      `${pair[1]}${pair[0]}`,
      pair[0] + letter,
    ];
    return word.slice(0, at) + random.helpers.arrayElement(slips) + word.slice(at + 2);
  });
};

const variant: Alter = (words, random) => {
  const name = words.join(' ');
  const fitting = VARIANTS.filter(([from]) => name.includes(from));
  if (fitting.length === 0) return null;
  return name.replaceAll(...random.helpers.arrayElement(fitting)).split(' ');
};

const middleDropped: Alter = (words) => {
  const at = words.findIndex((word, at) => at > 0 && at < words.length - 1 && word.length > 3);
  return at < 0 ? null : words.toSpliced(at, 1);
};

const shuffled: Alter = (words, random) => random.helpers.shuffle(words);

const both =
  (first: Alter, second: Alter): Alter =>
  (words, random) => {
    const altered = first(words, random);
    return altered && second(altered, random);
  };

/** Each takes a name's lower-case words in speaking order, and gives null if it does not apply. */
export const ALTERATIONS: Record<string, Alter> = {
  'word order': shuffled,
  'middle name dropped': middleDropped,
  'first and last word only': (words) =>
    words.length > 2 ? words.toSpliced(1, words.length - 2) : null,
  'middle name added': (words, random) => words.toSpliced(1, 0, random.person.firstName()),
  'middle initial': (words) => (words.length > 2 ? words.with(1, `${words[1]?.[0]}.`) : null),
  accents: (words) => words.map((word) => word.replace(/[aeiouncs]/, (it) => ACCENTS[it] ?? it)),
  'transliteration variant': variant,
  'in Cyrillic': (words) =>
    words.map((word) => word.replace(IN_CYRILLIC, (it) => CYRILLIC[it] ?? it)),
  'particle joined or split': (words) => {
    const at = words.slice(0, -1).findIndex((word) => PARTICLE.test(word));
    if (at >= 0) return words.toSpliced(at, 2, `${words[at]}${words[at + 1]}`);
    const split = words.flatMap((word) => word.split(/(?<=^abd[ue]l|^al)(?=.{4})/));
    return split.length > words.length ? split : null;
  },
  typo,
  title: (words, random) => [
    random.helpers.arrayElement(['Mr.', 'Dr', 'Sheikh', 'Gen.']),
    ...words,
  ],
  'variant and typo': both(variant, typo),
  'order and typo': both(shuffled, typo),
  'dropped and variant': both(middleDropped, variant),
};
