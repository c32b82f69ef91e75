const MAX_FAULTS_KEPT = 100;

export interface Fault {
  message: string;
  /** The log index of the event concerned, where it can be told. */
  index?: number;
  eventId?: string;
  applicationId?: string;
}

export type KeySource = 'given' | 'master key' | 'database' | 'server' | 'file';

export interface Report {
  ok: boolean;
  subject: 'database' | 'server' | 'export' | 'case file';
  events: number;
  /** How many of those, at the end of an export, no checkpoint covers. */
  uncovered: number;
  key: { verifierKey: string; from: KeySource } | null;
  /** The lowest index that a fault names. */
  firstBadEvent: number | null;
  faultCount: number;
  faults: Fault[];
  checked: string[];
  notChecked: string[];
}

/** What a verification has found so far, and what it has and has not looked at. */
export class Findings {
  key: Report['key'] = null;
  readonly checked: string[] = [];
  readonly notChecked: string[] = [];
  readonly #faults: Fault[] = [];
  #count = 0;

  get isClean(): boolean {
    return this.#count === 0;
  }

  /** Keeps the faults that lie earliest in the log, and counts the rest. */
  fault(message: string, about: Omit<Fault, 'message'> = {}): void {
    this.#count += 1;
    const place = ({ index }: Omit<Fault, 'message'>): number => index ?? Infinity;
    const before = this.#faults.findLastIndex((kept) => place(kept) <= place(about));
    this.#faults.splice(before + 1, 0, { message, ...about });
    if (this.#faults.length > MAX_FAULTS_KEPT) this.#faults.pop();
  }

  /** Takes in the findings of a check that ran beside this one, so that their order is fixed. */
  include(other: Findings): void {
    for (const { message, ...about } of other.#faults) this.fault(message, about);
    this.#count += other.#count - other.#faults.length;
    this.checked.push(...other.checked);
    this.notChecked.push(...other.notChecked);
  }

  report(subject: Report['subject'], events: number, uncovered = 0): Report {
    return {
      ok: this.isClean,
      subject,
      events,
      uncovered,
      key: this.key,
      firstBadEvent: this.#faults[0]?.index ?? null,
      faultCount: this.#count,
      faults: this.#faults,
      checked: this.checked,
      notChecked: this.notChecked,
    };
  }
}
