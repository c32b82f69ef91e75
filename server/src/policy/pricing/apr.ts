import { Exact } from '../exact.ts';

/** A monthly rate of 1/STEPS is a yearly one of half a basis point. */
const STEPS = 12n * 20_000n;

/**
 * The annual percentage rate by the actuarial method (Regulation Z, Appendix J): twelve times the
 * monthly rate at which the payments are worth what was paid out. The first is due after a month.
 * A fraction, exactly rounded to four places.
 */
export function aprOf(paidOut: bigint, payments: bigint[]): string {
  if (paidOut <= 0n) throw new RangeError('A loan that pays nothing out has no APR');
  const roundsToAtLeast = (basisPoints: bigint): boolean => {
    const growth = STEPS + 2n * basisPoints - 1n;
    let owed = paidOut;
    let scale = 1n;
    for (const payment of payments) {
      scale *= STEPS;
      owed = owed * growth - payment * scale;
    }
    return owed <= 0n;
  };
  let [low, high] = [0n, 4096n];
  while (roundsToAtLeast(high)) [low, high] = [high, high * 2n];
  while (high - low > 1n) {
    const middle = (low + high) / 2n;
    if (roundsToAtLeast(middle)) low = middle;
    else high = middle;
  }
  return Exact.of(low, 10_000n).toString();
}
