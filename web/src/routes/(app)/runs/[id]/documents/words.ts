import { compareExact, formatNumber } from '#lib/format/numbers.ts';
import type { StateInWords } from '#lib/format/status.ts';
import type { Document, Figure, Proposal } from './operations.ts';

const PROBLEMS: Record<NonNullable<Document['problem']>, string> = {
  SCANNED: 'Scanned',
  LOCKED: 'Locked',
  BROKEN: 'Damaged',
  AMBIGUOUS: 'Ambiguous',
  NO_FIGURES: 'No figures',
  OVER_LIMIT: 'Too large to read',
};

export function documentStanding({ status, problem }: Document): StateInWords | null {
  if (status === 'READING') return { word: 'Reading', tone: 'accent' };
  return problem && { word: PROBLEMS[problem], tone: 'warn' };
}

export function formatSize(bytes: number): string {
  if (bytes < 1e6) return `${Math.ceil(bytes / 1e3)} kB`;
  return `${formatNumber(bytes / 1e6, 'NUMBER', '', 1)} MB`;
}

const AMOUNT = new Intl.NumberFormat('en', { minimumFractionDigits: 2, maximumFractionDigits: 4 });

export function formatAmount(amount: string | null): string {
  return amount === null ? '' : AMOUNT.format(amount as Intl.StringNumericLiteral);
}

/** With the code or sign that the document gives, which need not be the application's. */
export function formatFigure({ amount, currency }: Figure): string {
  return `${currency ?? ''} ${formatAmount(amount)}`.trim();
}

export function describeGap({ gap, declared }: Proposal, currency: string): string {
  if (gap === null || declared === null) return 'Nothing was declared';
  const sign = compareExact(gap, '0');
  if (sign === 0) return 'As declared';
  const money = (amount: string) => formatNumber(amount, 'MONEY', currency, 2);
  const size = gap.replace('-', '');
  const share = Number(size) / Number(declared);
  const percent = Number.isFinite(share) ? ` (${formatNumber(share, 'PERCENT', '', 1)})` : '';
  return `${money(size)}${percent} ${sign < 0 ? 'below' : 'above'} the declared ${money(declared)}`;
}
