/** What is lent, and at what cost. Amounts are decimals in whole units, such as dollars. */
export interface Price {
  amount: string;
  currency: string;
  termMonths: number;
  /** The yearly interest rate as a fraction: `0.179`. */
  rate: string;
  /** Kept back from the amount when it is paid out. */
  fee: string;
  /** How long the offer stands, from the decision. */
  validSeconds: number;
}

export interface Terms extends Price {
  monthlyPayment: string;
  /** The last payment, which takes up the rounding of the others. */
  finalPayment: string;
  totalOfPayments: string;
  /** A fraction to four places: `0.0969`. */
  apr: string;
}

export const PRICE_PARTS = ['amount', 'termMonths', 'rate', 'fee'] as const;
export type PricePart = (typeof PRICE_PARTS)[number];

export interface PriceProblem {
  part: PricePart;
  /** A whole sentence. */
  problem: string;
}

/** A reviewer's own figures, as decimals. The policy prices what is left out. */
export type Proposal = Partial<Record<PricePart, string>>;
