import { isCurrencySign } from '../../../import/cells/currency.ts';
import { MONTH } from '../dates.ts';
import { anyPhrase, plain, wholePhrase } from '../words.ts';

/** The first role whose pattern fits a heading is its role. */
const HEADINGS = {
  direction: wholePhrase(`debit credit, credit debit, dr cr, cr dr, d c, c d, af bij, soll haben,
    s h, credit debit indicator, debit credit indicator, debit or credit, direction, sens`),
  date: anyPhrase(`(?:transaction|txn|trans|post|posted|posting|booking|value)? date, posted on,
    completion time, \\p{L}*datum, buchungstag, buchung,
    wertstellung, fecha, data, dato, bokforingsdag, tarih, дата, 日付, 取引日, 日期, 交易日期`),
  balance:
    anyPhrase(`(?:running|account|closing|ledger)? balance, running bal, bal, kontostand, saldo, solde, bakiye, zustatek,
    остаток, баланс, 残高, 余额`),
  out: wholePhrase(`debits?, withdrawals?, withdrawn, paid out, money out, out, outflow, payments?,
    charges?, spent, withdrawals (?:and)? (?:debits|subtractions), soll, belastung(?:en)?, lastschrift,
    ausgang, ausgaben?, debito, debitos, debe, cargos?, retiros?, addebit[oi], uscite, dare, af, debet,
    uttag, ut, saidas?, obciazeni[ae], borc, расход, списание, 出金, 支出`),
  in: wholePhrase(`credits?, deposits?, paid in, money in, in, inflow, receipts?, received,
    deposits (?:and)? (?:credits|additions), haben, gutschrift(?:en)?, eingang, einnahmen?, credito,
    creditos, haber, abonos?, ingresos?, depositos?, accredit[oi], entrate, avere, bij, kredit,
    insattning, inn, entradas?, uznani[ae], alacak, приход, поступление, 入金, 收入`),
  amount: wholePhrase(`amount, (?:transaction|billing|billed|net|local) amount, amt, value, net,
    betrag, umsatz, buchungsbetrag, montant, montant de l operation, importe, monto, cantidad, importo,
    bedrag, transactiebedrag, belopp, bel[oø]p, bel[oø]b, valor, montante, kwota, kwota operacji,
    castka, tutar, сумма, сумма операции, 金額, 金额`),
  fee: wholePhrase('fees?, gebuhr(?:en)?, frais'),
  currency: wholePhrase('currency, ccy, wa?e?hrung, devise, moneda, divisa, moeda, munt, waluta'),
  status: wholePhrase('status, state, transaction status, statut, estado'),
  card: wholePhrase('card member, card ?holder(?: name)?, credit card(?: number)?'),
  account: wholePhrase('account (?:number|no|id), auftragskonto'),
  type: wholePhrase('type, transaction type, typ'),
  description:
    anyPhrase(`description, details, narrative, narration, particulars, payee, memo, name,
    merchant, counter party, verwendungszweck, buchungstext, auftraggeber, empfanger, beschreibung,
    libelle, concepto, descripcion, descrizione, causale, omschrijving, descricao, historico, opis,
    text, описание, 摘要`),
};

export type Role = keyof typeof HEADINGS;
export const MONEY_ROLES = ['out', 'in', 'amount', 'balance'] as const;

/** A column for each role that the table has, and every column that describes an entry. */
export type Columns = Partial<Record<Exclude<Role, 'description'>, number>> & {
  description: number[];
};

/** Where several dates are given, the balance follows the day of booking. */
const BOOKING_DATE = anyPhrase('post(?:ed|ing)?, booking, completed, buchung\\p{L}*');
const AMOUNT_WORD = /amount|(?:amt|betrag|montant|importe|euros?)\b/;
const ROLES = Object.keys(HEADINGS) as Role[];
const MAX_HEADING_LENGTH = 60;

export function roleOf(heading: string): Role | undefined {
  if (heading.length > MAX_HEADING_LENGTH) return undefined;
  const bare = heading.replace(/\b[A-Z]{3}\b/g, (code) => (isCurrencySign(code) ? '' : code));
  const whole = plain(bare);
  const unbracketed = plain(bare.replace(/\(.*?\)/g, '')).replace(/(?<=.) (?:in|en)$/, '');
  // "Debit amount" is a debit, and "Amount (debit)" too.
  const side = whole.replace(AMOUNT_WORD, '').trim();
  const fits = (role: Role, text: string) => HEADINGS[role].test(text);
  if (side !== whole && fits('direction', side)) return 'amount';
  return (
    (['out', 'in'] as const).find((role) => fits(role, side)) ??
    ROLES.find(
      (role) => fits(role, unbracketed) || fits(role, unbracketed.replace(/ \p{L}{3}$/u, codeless)),
    )
  );
}

function codeless(word: string): string {
  return isCurrencySign(word.trim()) ? '' : word;
}

/** Null unless these headings name a date, and an amount or both of its sides. */
export function columnsOf(headings: string[]): Columns | null {
  const columns: Columns = { description: [] };
  for (const [at, heading] of headings.entries()) {
    const role = roleOf(heading);
    if (role === 'description') columns.description.push(at);
    else if (role === 'date' && BOOKING_DATE.test(plain(heading))) columns.date = at;
    else if (role) columns[role] ??= at;
  }
  if (columns.in !== undefined && columns.out !== undefined) delete columns.amount;
  else if (columns.amount === undefined) return null;
  return columns.date === undefined ? null : columns;
}

export const OPENING = anyPhrase(`(?:opening|beginning|starting|start|previous|old) balance,
  balance (?:brought forward|forward|b f), brought forward, anfangssaldo, alter (?:kontostand|saldo),
  ancien solde, solde (?:initial|precedent), saldo (?:inicial|anterior|iniziale), beginsaldo`);
export const CLOSING = anyPhrase(`(?:closing|ending|end|new|final) balance,
  balance (?:carried forward|c f), carried forward, endsaldo, schlusssaldo, neuer (?:kontostand|saldo),
  kontostand vom, nouveau solde, solde final, saldo (?:final|finale), eindsaldo`);
/** What may follow a balance's label. With more, as in "New Balance Athletics", it is a payee. */
const DATED = new RegExp(
  `^(?: (?:\\d+(?:st|nd|rd|th)?|as|of|at|on|from|to|am|vom|per|au|al|this|period|(?:previous|next|last) \\w+|(?:brought|carried) forward|[a-z]{3}|${MONTH}))*$`,
);

export function isLabel(text: string, balance: RegExp): boolean {
  const words = plain(text);
  const found = balance.exec(words);
  return found?.index === 0 && DATED.test(words.slice(found[0].length));
}

export const TOTAL = /^(?:(?:sub|grand) ?)?(?:totals?|totaux|totale|totaal|summe|gesamt\w*)\b/;
