import { Exact, roundedQuotient } from '../exact.ts';
import { aprOf } from './apr.ts';
import { fromMinorUnits, inMinorUnits } from './money.ts';
import type { Price, Terms } from './types.ts';

export interface Instalment<Amount = string> {
  /** From 1. The first is due a month after the amount is paid out. */
  month: number;
  payment: Amount;
  interest: Amount;
  principal: Amount;
  /** What is owed after it. */
  balance: Amount;
}

export function termsOf(price: Price): Terms {
  const payments = amortise(price).map(({ payment }) => payment);
  const money = (units = 0n): string => fromMinorUnits(units, price.currency);
  const paidOut = unitsOf(price.amount, price) - unitsOf(price.fee, price);
  return {
    ...price,
    monthlyPayment: money(payments[0]),
    finalPayment: money(payments.at(-1)),
    totalOfPayments: money(payments.reduce((sum, payment) => sum + payment)),
    apr: aprOf(paidOut, payments),
  };
}

export function scheduleOf(price: Price): Instalment[] {
  const money = (units: bigint): string => fromMinorUnits(units, price.currency);
  return amortise(price).map(({ month, payment, interest, principal, balance }) => ({
    month,
    payment: money(payment),
    interest: money(interest),
    principal: money(principal),
    balance: money(balance),
  }));
}

function amortise(price: Price): Instalment<bigint>[] {
  const amount = unitsOf(price.amount, price);
  const rate = exact(price.rate).dividedBy(Exact.of(12n));
  const level = levelPayment(amount, rate, BigInt(price.termMonths));
  const nearest = payOff(amount, rate, price.termMonths, level);
  // Over a long term, rounding up can end the loan early. One unit less never does, as a month's
  // interest is off by half a unit at most.
  const endsEarly = (nearest.at(-1)?.principal ?? 0n) <= 0n;
  return endsEarly ? payOff(amount, rate, price.termMonths, level - 1n) : nearest;
}

/** In plain BigInts, as the powers pass the bound of `Exact`. */
function levelPayment(amount: bigint, { numerator, denominator }: Exact, months: bigint): bigint {
  if (numerator === 0n) return roundedQuotient(amount, months);
  const growth = (denominator + numerator) ** months;
  const divisor = denominator * (growth - denominator ** months);
  return roundedQuotient(amount * numerator * growth, divisor);
}

function payOff(amount: bigint, rate: Exact, months: number, level: bigint): Instalment<bigint>[] {
  let balance = amount;
  return Array.from({ length: months }, (_, index) => {
    const month = index + 1;
    const interest = roundedQuotient(balance * rate.numerator, rate.denominator);
    const principal = month === months ? balance : level - interest;
    balance -= principal;
    return { month, payment: principal + interest, interest, principal, balance };
  });
}

function unitsOf(amount: string, { currency }: Price): bigint {
  return inMinorUnits(exact(amount), currency).round().numerator;
}

function exact(decimal: string): Exact {
  const number = Exact.parse(decimal);
  if (!number) throw new RangeError('A price holds something that is not a number');
  return number;
}
