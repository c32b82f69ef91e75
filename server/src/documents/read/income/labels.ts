import type { Measure, Period } from '../reading.ts';
import { anyPhrase, plain, wholePhrase } from '../words.ts';
import { frequencyIn, YEAR } from './pay-period.ts';

export interface IncomeLabel {
  measure: Measure;
  label: string;
  /** Where the label itself says what time the amount covers. */
  period?: Period;
}

/** The first that fits is taken. */
const LABELS: [RegExp, Omit<IncomeLabel, 'label'>][] = [
  [
    anyPhrase(`wages tips other comp(?:ensation)?, wages salaries tips, adjusted gross income,
      total pay for (?:the)? year, total amount from (?:form s|forms?) w 2, total for year, nonemployee compensation, jahresbrutto\\w*,
      bruttoarbeitslohn, revenu (?:fiscal de reference|brut global)`),
    { measure: 'GROSS_INCOME', period: YEAR },
  ],
  [anyPhrase('gross receipts(?: or sales)?, total revenue, turnover'), { measure: 'REVENUE' }],
  [
    anyPhrase(`net (?:pay|salary|wages|earnings|income|payment), take home(?: pay)?, auszahlungsbetrag,
      netto (?:verdienst|lohn|entgelt|loon), net a payer, salaire net, liquido a percibir,
      (?:salario|sueldo) neto, netto (?:in busta|del mese)`),
    { measure: 'NET_INCOME' },
  ],
  [
    anyPhrase(`gross (?:pay|salary|wages|earnings|income), total (?:gross|earnings|income|pay),
      employment income, gesamt brutto, brutto (?:lohn|gehalt|entgelt|loon), salaire brut, total brut,
      total devengado, (?:salario|sueldo) bruto, totale competenze, ytd gross, gross ytd, ^gross$`),
    { measure: 'GROSS_INCOME' },
  ],
];

/** Longer text is a sentence of the form's instructions. */
const MAX_WORDS = 16;
const OTHER_SUBJECT = anyPhrase('adjustments to, taxable, tax on, deductions?');

export const TO_DATE = anyPhrase('ytd, to date, td, cumulative, cumul, jahreswerte?, acumulado');
export const THIS_PERIOD = anyPhrase(
  'current, this (?:period|pay|month), amount, period, mois, ^pay$',
);

const OWN_PERIOD = new RegExp(
  anyPhrase('annual, yearly, (?:semi)? monthly, (?:bi)? weekly, per (?:annum|year|month|week)'),
  'gu',
);
const SALARY = wholePhrase('(?:base|basic|total)? (?:salary|pay|income|wages?|earnings)');

export function incomeLabel(text: string): IncomeLabel | undefined {
  // A form explains a line, and names it last: "Add lines 1 and 2. This is your total income".
  const named = /\. This is (?:your |the )?(.)(.*)/.exec(text);
  const label = (named ? `${named[1]?.toUpperCase()}${named[2]}` : text).replace(/[\s.:▶]+$/, '');
  const words = plain(label);
  if (words.split(' ').length > MAX_WORDS || OTHER_SUBJECT.test(words)) return undefined;
  const said = words
    .match(OWN_PERIOD)
    ?.join(' ')
    .replace(/^per (month|week)/, '$1ly');
  const rest = words.replace(OWN_PERIOD, '').replace(/ +/g, ' ').trim();
  const found = LABELS.find(([pattern]) => pattern.test(rest))?.[1];
  if (!said) return found && { ...found, label };
  const measure = found?.measure ?? (SALARY.test(rest) ? 'GROSS_INCOME' : undefined);
  return measure && { measure, label, period: frequencyIn(said) ?? YEAR };
}
