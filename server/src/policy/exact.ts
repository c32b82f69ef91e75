const MAX_DIGITS = 120;
const BOUND = 10n ** BigInt(MAX_DIGITS);
/** Room for the longest `toString()`: a denominator of 2^398 gives 398 decimal places. */
const MAX_TEXT_LENGTH = 600;
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d+))?(?:[eE]([+-]?\d{1,3}))?$/;
const SMALL_INTEGER = /^\d{1,15}$/;
const RATIO = /^(-?\d+)\/(\d+)$/;

export class ArithmeticError extends Error {
  override name = 'ArithmeticError';
}

/** A ratio of BigInts in lowest terms. An operation gives the true result or throws. */
export class Exact {
  readonly numerator: bigint;
  /** Always positive. */
  readonly denominator: bigint;
  #text: string | undefined;

  private constructor(numerator: bigint, denominator: bigint) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /** Throws `ArithmeticError` on a zero denominator, or a result beyond the size bound. */
  static of(numerator: bigint, denominator = 1n): Exact {
    if (denominator === 0n) throw new ArithmeticError('division by zero');
    if (denominator < 0n) return Exact.of(-numerator, -denominator);
    if (denominator === 1n && magnitude(numerator) < BOUND) return new Exact(numerator, 1n);
    const common = greatestCommonDivisor(magnitude(numerator), denominator);
    const reduced = new Exact(numerator / common, denominator / common);
    if (magnitude(reduced.numerator) >= BOUND || reduced.denominator >= BOUND) {
      throw new ArithmeticError(`a number needs more than ${MAX_DIGITS} digits`);
    }
    return reduced;
  }

  /** Reads `12`, `-0.45`, `1.5e3` or `1/3`. Null for anything else, or beyond the size bound. */
  static parse(text: string): Exact | null {
    if (SMALL_INTEGER.test(text)) return new Exact(BigInt(text), 1n);
    const ratio = text.length <= MAX_TEXT_LENGTH ? readRatio(text) : null;
    try {
      return ratio && Exact.of(ratio[0], ratio[1]);
    } catch (error) {
      if (error instanceof ArithmeticError) return null;
      throw error;
    }
  }

  plus(other: Exact): Exact {
    return Exact.of(
      this.numerator * other.denominator + other.numerator * this.denominator,
      this.denominator * other.denominator,
    );
  }

  minus(other: Exact): Exact {
    return this.plus(other.negated());
  }

  times(other: Exact): Exact {
    return Exact.of(this.numerator * other.numerator, this.denominator * other.denominator);
  }

  dividedBy(other: Exact): Exact {
    return Exact.of(this.numerator * other.denominator, this.denominator * other.numerator);
  }

  negated(): Exact {
    return new Exact(-this.numerator, this.denominator);
  }

  abs(): Exact {
    return this.numerator < 0n ? this.negated() : this;
  }

  floor(): Exact {
    const truncated = this.numerator / this.denominator;
    return new Exact(this.numerator < 0n && !this.isInteger() ? truncated - 1n : truncated, 1n);
  }

  ceil(): Exact {
    return this.negated().floor().negated();
  }

  /** To the nearest whole number, half away from zero. */
  round(): Exact {
    return new Exact(roundedQuotient(this.numerator, this.denominator), 1n);
  }

  isInteger(): boolean {
    return this.denominator === 1n;
  }

  /** Negative, zero or positive, as this is below, equal to or above the other. */
  compare(other: Exact): number {
    const left = this.numerator * other.denominator;
    const right = other.numerator * this.denominator;
    if (left === right) return 0;
    return left < right ? -1 : 1;
  }

  /** The one canonical form: a decimal where that ends, otherwise a ratio such as `1/3`. */
  toString(): string {
    if (this.#text === undefined) {
      const places = placesToEnd(this.denominator);
      this.#text =
        places === null ? `${this.numerator}/${this.denominator}` : this.toDecimal(places);
    }
    return this.#text;
  }

  /** Rounded half away from zero, without trailing zeros. */
  toDecimal(maxPlaces: number): string {
    if (this.isInteger()) return this.numerator.toString();
    const scaled = roundedQuotient(this.numerator * 10n ** BigInt(maxPlaces), this.denominator);
    const digits = String(magnitude(scaled)).padStart(maxPlaces + 1, '0');
    const point = digits.length - maxPlaces;
    const fraction = digits.slice(point).replace(/0+$/, '');
    return `${scaled < 0n ? '-' : ''}${digits.slice(0, point)}${fraction && `.${fraction}`}`;
  }
}

function readRatio(text: string): [bigint, bigint] | null {
  const decimal = DECIMAL.exec(text);
  if (decimal) {
    const [, sign = '', whole = '', fraction = '', exponent = '0'] = decimal;
    const digits = BigInt(sign + whole + fraction);
    const shift = Number(exponent) - fraction.length;
    return shift < 0 ? [digits, 10n ** BigInt(-shift)] : [digits * 10n ** BigInt(shift), 1n];
  }
  const [, numerator, denominator] = RATIO.exec(text) ?? [];
  return numerator && denominator ? [BigInt(numerator), BigInt(denominator)] : null;
}

function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

function greatestCommonDivisor(first: bigint, second: bigint): bigint {
  let divisor = first;
  let remainder = second;
  while (remainder !== 0n) {
    const next = divisor % remainder;
    divisor = remainder;
    remainder = next;
  }
  return divisor;
}

/** Half away from zero. The denominator is positive. */
export function roundedQuotient(numerator: bigint, denominator: bigint): bigint {
  const rounded = (2n * magnitude(numerator) + denominator) / (2n * denominator);
  return numerator < 0n ? -rounded : rounded;
}

/** A decimal ends only if its denominator has no prime factors but 2 and 5. */
function placesToEnd(denominator: bigint): number | null {
  let rest = denominator;
  let twos = 0;
  let fives = 0;
  for (; rest % 2n === 0n; rest /= 2n) twos++;
  for (; rest % 5n === 0n; rest /= 5n) fives++;
  return rest === 1n ? Math.max(twos, fives) : null;
}
