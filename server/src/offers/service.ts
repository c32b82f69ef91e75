import { insertAll, offers, type Queryable } from '@lendgraph/db';
import { decisionIn } from '../applications/outcomes.ts';
import { appendEventRows } from '../audit/append.ts';
import { type EventRow, toEventRow } from '../audit/events.ts';
import type { RunChange } from '../engine/change.ts';
import type { Logger } from '../support/logger.ts';
import { Poller } from '../support/poller.ts';
import { expireOffers } from './answer.ts';
import { expiryOf, OFFER_EVENTS } from './events.ts';

export interface OffersParts {
  db: Queryable;
  log: Logger;
}

const POLL_MS = 1_000;
const BATCH_SIZE = 500;

/** Opens the offers that decisions carry, and closes those that nobody answers. */
export class Offers {
  readonly #parts: OffersParts;
  #expiry: Poller | undefined;

  constructor(parts: OffersParts) {
    this.#parts = parts;
  }

  /** In the transaction that commits these changes. */
  async record(tx: Queryable, changes: RunChange[]): Promise<void> {
    const made = changes.flatMap(offerIn);
    if (made.length === 0) return;
    const rows = made.map(({ row }) => row);
    const events = made.map(({ event }) => event);
    await Promise.all([tx.execute(insertAll(offers, rows)), appendEventRows(tx, events)]);
  }

  startWorking(): void {
    const { db, log } = this.#parts;
    this.#expiry = new Poller({
      step: async () => (await expireOffers(db, BATCH_SIZE)) === BATCH_SIZE,
      intervalMs: POLL_MS,
      restMs: 0,
      onError: (err) => log.error({ err }, 'Expiring offers failed and will be tried again'),
    });
  }

  async stop(): Promise<void> {
    await this.#expiry?.stop();
  }
}

function offerIn(change: RunChange): { row: typeof offers.$inferInsert; event: EventRow } | [] {
  const { applicationId: id, correlationId } = change.run;
  const decision = decisionIn(change);
  if (!id || !decision?.terms) return [];
  const { terms, at, outcome } = decision;
  const { amount, currency } = terms;
  const expiresAt = expiryOf(terms, at);
  const event = toEventRow({
    type: OFFER_EVENTS.OPEN,
    cause: { actor: null, correlationId },
    applicationId: id,
    data: { offer: id, amount, currency, expiresAt, isCounteroffer: outcome === 'COUNTEROFFERED' },
  });
  return { row: { id, status: 'OPEN', expiresAt }, event };
}
