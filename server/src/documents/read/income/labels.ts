import type { Measure } from '../reading.ts';
import { anyPhrase, plain } from '../words.ts';

export interface IncomeLabel {
  measure: Measure;
  /** Whether the label itself says that the amount is a year's. */
  isYearly: boolean;
}

/** The first that fits is taken. */
const LABELS: [RegExp, IncomeLabel][] = [
  [
    anyPhrase(`annual (?:base|basic|gross)? (?:salary|pay|income), (?:yearly|per annum) salary,
      wages tips other comp(?:ensation)?, wages salaries tips, adjusted gross income,
      total pay for (?:the)? year, total for year, nonemployee compensation, jahresbrutto\\w*,
      bruttoarbeitslohn, revenu (?:fiscal de reference|brut global)`),
    { measure: 'GROSS_INCOME', isYearly: true },
  ],
  [
    anyPhrase('gross receipts(?: or sales)?, total revenue, turnover'),
    { measure: 'REVENUE', isYearly: false },
  ],
  [
    anyPhrase(`net (?:pay|salary|wages|earnings|income|payment), take home(?: pay)?, auszahlungsbetrag,
      netto (?:verdienst|lohn|entgelt|loon), net a payer, salaire net, liquido a percibir,
      (?:salario|sueldo) neto, netto (?:in busta|del mese)`),
    { measure: 'NET_INCOME', isYearly: false },
  ],
  [
    anyPhrase(`gross (?:pay|salary|wages|earnings|income), total (?:gross|earnings|income|pay),
      employment income, gesamt brutto, brutto (?:lohn|gehalt|entgelt|loon), salaire brut, total brut,
      total devengado, (?:salario|sueldo) bruto, totale competenze, ytd gross, gross ytd, ^gross$`),
    { measure: 'GROSS_INCOME', isYearly: false },
  ],
];

/** Longer text is a sentence of the form's instructions. */
const MAX_WORDS = 16;
const OTHER_SUBJECT = anyPhrase('adjustments to, taxable, tax on, deductions?');

export const TO_DATE = anyPhrase('ytd, to date, td, cumulative, cumul, jahreswerte?, acumulado');
export const THIS_PERIOD = anyPhrase('current, this (?:period|pay|month), amount, period, mois');

export function incomeLabel(text: string): IncomeLabel | undefined {
  const words = plain(text);
  if (words.split(' ').length > MAX_WORDS || OTHER_SUBJECT.test(words)) return undefined;
  return LABELS.find(([pattern]) => pattern.test(words))?.[1];
}
