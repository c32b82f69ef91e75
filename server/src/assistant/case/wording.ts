import { type Check, Exact, type FieldDefinition, type Reading } from '../../policy/index.ts';
import type { Price, Terms } from '../../policy/pricing/types.ts';

const USUAL_PLACES = { money: 2, percent: 1, number: 2 };
const MOST_PLACES = 10;
const MOST_LISTED = 8;
const MOST_QUOTED = 200;
const ZERO = Exact.of(0n);
const HUNDRED = Exact.of(100n);

type NumberFormat = keyof typeof USUAL_PLACES;

const RELATIONS = ['below', 'exactly at', 'above'];

/** Leaves initials such as KYC alone. */
export function lowerFirst(text: string): string {
  return text.replace(/^[A-Z](?![A-Z])/, (letter) => letter.toLowerCase());
}

export function sentence(text: string): string {
  return /[.!?]$/.test(text) ? text : `${text}.`;
}

export function listed(items: string[]): string {
  if (items.length < 2) return items.join('');
  return `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}

function numberOf({ format, value }: Reading): Exact | null {
  return format in USUAL_PLACES && typeof value === 'string' ? Exact.parse(value) : null;
}

const FIELD_FORMATS: Partial<Record<FieldDefinition['type'], Reading['format']>> = {
  money: 'money',
  fraction: 'percent',
  integer: 'number',
  number: 'number',
};

/** Puts one case's values into words. All text from outside the policy passes through `clean`. */
export class Wording {
  readonly #currency: string;
  readonly #clean: (text: string) => string;

  constructor(currency: string, clean: (text: string) => string) {
    this.#currency = currency;
    this.#clean = clean;
  }

  value(reading: Reading): string {
    const { value, format, error } = reading;
    const number = numberOf(reading);
    if (number) return this.#number(number, format as NumberFormat);
    if (value === null) return error ? 'unknown' : 'not given';
    if (typeof value === 'boolean') return value ? 'yes' : 'no';
    if (!Array.isArray(value)) return this.#text(value);
    const first = value.slice(0, MOST_LISTED).map((item) => this.#text(item));
    return first.join(', ') + (value.length > MOST_LISTED ? ' and others' : '') || 'none';
  }

  field({ type, label, unit }: FieldDefinition, value: Reading['value']): string {
    const shown = this.value({ label, format: FIELD_FORMATS[type] ?? 'text', value });
    return unit ? `${shown} ${unit}` : shown;
  }

  loan({ amount, termMonths }: Price): string {
    return `${this.value({ label: '', format: 'money', value: amount })} over ${termMonths} months`;
  }

  terms(terms: Terms): string[] {
    const money = (value: string) => this.value({ label: '', format: 'money', value });
    const percent = (value: string) => this.#number(Exact.parse(value) ?? ZERO, 'percent', 4);
    const { monthlyPayment, finalPayment } = terms;
    const last = finalPayment === monthlyPayment ? '' : ` (the last is ${money(finalPayment)})`;
    return [
      `Amount: ${this.loan(terms)}`,
      `Interest rate: ${percent(terms.rate)} a year (APR ${percent(terms.apr)})`,
      ...(Number(terms.fee) > 0 ? [`Fee, kept back from the amount: ${money(terms.fee)}`] : []),
      `Monthly payment: ${money(monthlyPayment)}${last}`,
      `Total of payments: ${money(terms.totalOfPayments)}`,
    ];
  }

  /** Why a value is unknown. It can quote a field. */
  error(message: string): string {
    return this.#clean(message);
  }

  /** A sentence for each value that the checks test, with all its thresholds. */
  checks(checks: Check[]): string[] {
    return [...Map.groupBy(checks, ({ subject }) => subject.label).values()].flatMap((group) => {
      const subject = group[0]?.subject;
      return subject?.label ? this.#against(subject, group) : [];
    });
  }

  #against(subject: Reading, checks: Check[]): string {
    const number = numberOf(subject);
    const limits = checks.flatMap(({ threshold }) => {
      const limit = threshold && numberOf(threshold);
      return limit ? { limit, label: threshold.label } : [];
    });
    if (!number || limits.length === 0) {
      const named = checks.flatMap(({ threshold }) =>
        threshold?.label ? `${lowerFirst(threshold.label)}: ${this.value(threshold)}` : [],
      );
      const aside = named.length > 0 ? ` (${[...new Set(named)].join('; ')})` : '';
      return `${subject.label}: ${this.value(subject)}${aside}.`;
    }
    const format = subject.format as NumberFormat;
    const places = Math.max(...limits.map(({ limit }) => placesToTell(number, limit, format)));
    const relations = limits.map(({ limit, label }) => {
      const relation = RELATIONS[number.compare(limit) + 1];
      const name = label && `the ${lowerFirst(label)} of `;
      return `${relation} ${name}${this.#number(limit, format, places)}`;
    });
    const shown = this.#number(number, format, places);
    return `${subject.label} is ${shown}, ${listed([...new Set(relations)])}.`;
  }

  #number(number: Exact, format: NumberFormat, places = USUAL_PLACES[format]): string {
    const [whole = '', fraction] = decimal(number, format, places).split('.');
    const tail = fraction ? `.${fraction.padEnd(format === 'money' ? 2 : 0, '0')}` : '';
    const digits = whole.replace(/\B(?=(\d{3})+$)/g, ',') + tail;
    if (format === 'money') return `${this.#currency} ${digits}`;
    return format === 'percent' ? `${digits}%` : digits;
  }

  /** On one line, so that nobody's text can pose as a heading or a finding. */
  #text(text: string): string {
    const line = this.#clean(text).replace(/\s+/g, ' ');
    if (/^[a-z]+(_[a-z]+)+$/.test(line)) return line.replaceAll('_', ' ');
    if (/^[\w-]{1,40}$/.test(line)) return line;
    const cut = line.length > MOST_QUOTED ? `${line.slice(0, MOST_QUOTED)}…` : line;
    return JSON.stringify(cut.toWellFormed());
  }
}

function decimal(number: Exact, format: NumberFormat, places: number): string {
  return (format === 'percent' ? number.times(HUNDRED) : number).toDecimal(places);
}

/** Enough places that a limit of 44.75% is not rounded, and that 45.01% does not read as 45%. */
function placesToTell(number: Exact, limit: Exact, format: NumberFormat): number {
  const show = (value: Exact, places: number): string => decimal(value, format, places);
  const usual = USUAL_PLACES[format];
  let places = usual;
  while (places < usual + 2 && show(limit, places) !== show(limit, usual + 2)) places++;
  if (number.compare(limit) === 0) return places;
  while (places < MOST_PLACES && show(number, places) === show(limit, places)) places++;
  return places;
}
