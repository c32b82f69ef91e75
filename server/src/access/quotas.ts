import type { Viewer } from './viewer.ts';

export interface QuotaSettings {
  REQUESTS_PER_SECOND: number;
  SUBSCRIPTIONS_PER_CALLER: number;
}

/** A caller who has been quiet may spend this many seconds' requests at once. */
const BURST_SECONDS = 5;

/** What one principal may ask of this server, whichever keys and sessions it uses. */
export class Quotas {
  readonly limits: QuotaSettings;
  /** When each caller's requests so far will have been paid for, at the steady rate. */
  readonly #paidAtMs = new Map<string, number>();
  readonly #subscriptions = new Map<string, number>();

  constructor(limits: QuotaSettings) {
    this.limits = limits;
  }

  /** A refused request costs nothing. */
  admitRequest({ principal }: Viewer): boolean {
    const nowMs = performance.now();
    const paidAtMs =
      Math.max(nowMs, this.#paidAtMs.get(principal.id) ?? 0) +
      1000 / this.limits.REQUESTS_PER_SECOND;
    if (paidAtMs - nowMs > BURST_SECONDS * 1000) return false;
    this.#paidAtMs.set(principal.id, paidAtMs);
    return true;
  }

  /** Gives the way to close it, which may be called twice. Null for a caller who has too many. */
  openSubscription({ principal: { id } }: Viewer): (() => void) | null {
    const open = this.#subscriptions.get(id) ?? 0;
    if (open >= this.limits.SUBSCRIPTIONS_PER_CALLER) return null;
    this.#subscriptions.set(id, open + 1);
    let isOpen = true;
    return () => {
      if (isOpen) this.#subscriptions.set(id, (this.#subscriptions.get(id) ?? 1) - 1);
      isOpen = false;
    };
  }
}
