/** A birth date as a list gives it, and the years that it leaves possible. */
export interface Birth {
  text: string;
  /** Null if the text names no year. Such a date rules out nobody. */
  years: [from: number, to: number] | null;
}

const YEAR = /(?<!\d)(?:19|20)\d\d(?=(?:[01]\d[0-3]\d)?(?!\d))/g;
const APPROXIMATE = /circa|approx|about|around|\bca?\.|~/i;
const OPEN_ENDED = /before|after|[<>]/i;
const APPROXIMATE_MARGIN_YEARS = 3;
/** A year without a day is often worked out from an age, or from another calendar. */
const YEAR_MARGIN_YEARS = 1;

/** Only years are kept: lists swap day and month, and write 1 January for an unknown day. */
export function readBirth(text: string): Birth {
  const years = (text.match(YEAR) ?? []).map(Number);
  if (years.length === 0 || OPEN_ENDED.test(text)) return { text, years: null };
  const hasDay = /\d/.test(text.replace(YEAR, ''));
  const exactMargin = hasDay ? 0 : YEAR_MARGIN_YEARS;
  const margin = APPROXIMATE.test(text) ? APPROXIMATE_MARGIN_YEARS : exactMargin;
  return { text, years: [Math.min(...years) - margin, Math.max(...years) + margin] };
}

/** The year of an applicant's `1980-05-17` or `1980`. Anything else rules out nobody. */
export function birthYearIn(value: unknown): number | null {
  const year = /^(?:19|20)\d\d(?=-\d\d-\d\d$|$)/.exec(String(value))?.[0];
  return year ? Number(year) : null;
}

export type BirthVerdict = 'agrees' | 'differs' | 'unknown';

export function compareBirths(births: Birth[], year: number | null): BirthVerdict {
  if (year === null || births.length === 0) return 'unknown';
  if (births.some(({ years }) => years && years[0] <= year && year <= years[1])) return 'agrees';
  return births.every(({ years }) => years) ? 'differs' : 'unknown';
}
