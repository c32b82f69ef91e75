export interface Figure {
  /** As it stands in the text. */
  written: string;
  /** 45 for "45%", and 1500000 for "1.5 million". */
  value: number;
  /** The worth of its last digit: what it may have been rounded to. */
  step: number;
  isPercent: boolean;
  /** A code or a sign. */
  currency: string | null;
}

const SCALES: Record<string, number | undefined> = {
  k: 1e3,
  thousand: 1e3,
  m: 1e6,
  million: 1e6,
  bn: 1e9,
  billion: 1e9,
};

const SMALL = `zero one two three four five six seven eight nine ten eleven twelve thirteen
  fourteen fifteen sixteen seventeen eighteen nineteen`.split(/\s+/);
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
const UNIT = `(?:${[...TENS, ...SMALL].join('|')})\\b`;
const SCALE = '(?:hundred|thousand|million|billion)\\b';
const IN_WORDS = new RegExp(
  `\\b${UNIT}(?:[ -](?:${UNIT}|${SCALE}(?: and(?= ${UNIT}))?)){0,12}`,
  'gi',
);

const CURRENCY = `\\b(?:${Intl.supportedValuesOf('currency').join('|')})(?![A-Za-z])`;
const FIGURE = new RegExp(
  `(?:(?<before>${CURRENCY}|\\p{Sc}) ?)?` +
    '(?<digits>\\d{1,3}(?:,\\d{3})+(?!\\d)(?:\\.\\d+)?|\\p{Nd}+(?:\\.\\d+)?)' +
    '(?<scale>(?:[kKmM]|bn| thousand| million| billion)\\b)?' +
    `(?:(?<percent> ?%| per ?cent\\b)| (?<after>${CURRENCY}))?`,
  'gu',
);
const LIST_NUMBER = /^[ \t]*\d{1,2}[.)] /gm;

function inDigits(words: string): string {
  let [total, group] = [0, 0];
  for (const word of words.toLowerCase().split(/[ -]/)) {
    const scale = SCALES[word];
    if (scale) [total, group] = [total + group * scale, 0];
    else if (word === 'hundred') group *= 100;
    else if (TENS.includes(word)) group += 20 + 10 * TENS.indexOf(word);
    else group += Math.max(0, SMALL.indexOf(word));
  }
  return String(total + group);
}

/** Every number of a text. A word up to "ten" counts only as a percentage: "two reasons" is prose. */
export function figuresIn(text: string): Figure[] {
  const spelled = text
    .normalize('NFKC')
    .replace(LIST_NUMBER, '')
    .replace(IN_WORDS, (words, at: number, whole: string) => {
      const digits = inDigits(words);
      const rest = whole.slice(at + words.length, at + words.length + 9);
      return Number(digits) > 10 || /^ per ?cent/.test(rest) ? digits : words;
    });
  return [...spelled.matchAll(FIGURE)].map(({ 0: written, groups = {} }) => {
    const { before, digits = '', scale = '', percent, after } = groups;
    const times = SCALES[scale.trim().toLowerCase()] ?? 1;
    return {
      written,
      value: Number(digits.replaceAll(',', '')) * times,
      step: times / 10 ** (digits.split('.')[1]?.length ?? 0),
      isPercent: percent !== undefined,
      currency: before ?? after ?? null,
    };
  });
}
