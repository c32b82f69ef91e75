import { signOf } from '../amounts.ts';
import { Unreadable } from '../reading.ts';
import { anyPhrase, plain } from '../words.ts';
import { asOwed, type Ledger } from './ledger.ts';

const CARD_PAYMENT = anyPhrase('(?:payment|pymt|autopay)(?: \\w+){0,2} thank you');

/**
 * Settles what the signs of a single column of amounts mean. A bank writes money out as negative,
 * and many card issuers write a purchase as positive.
 */
export function withDirections(ledger: Ledger): Ledger {
  const { rows } = ledger;
  const payments = rows.filter(({ description }) => CARD_PAYMENT.test(plain(description)));
  const [positive, negative] = [1, -1].map(
    (sign) => rows.filter(({ amount }) => signOf(amount) === sign).length,
  ) as [number, number];
  const paysNegative = payments.length > 0 && payments.every(({ amount }) => signOf(amount) < 0);
  // A bank's statement can quote a card issuer's thanks too, among many other payments out.
  const isCard = ledger.isCard || (payments.length > 0 && (!paysNegative || positive >= negative));
  if (ledger.hasDirections) return { ...ledger, isCard: isCard && !paysNegative };
  if (!isCard) return { ...ledger, hasDirections: negative > 0 || rows.length === 0 };
  if (paysNegative || (payments.length === 0 && positive > negative)) return reversed(ledger);
  if (payments.length > 0 && negative === 0) return { ...ledger, isCard };
  if (payments.length > 0 || negative > positive) return { ...ledger, isCard, hasDirections: true };
  throw new Unreadable(
    'AMBIGUOUS',
    'This is a card statement, and nothing shows whether a positive amount is a purchase or a payment.',
  );
}

function reversed(ledger: Ledger): Ledger {
  return asOwed({
    ...ledger,
    rows: ledger.rows.map((row) => ({ ...row, amount: row.amount.negated() })),
    hasDirections: true,
    notes: [...ledger.notes, 'This is a card statement, on which a purchase is positive.'],
  });
}
