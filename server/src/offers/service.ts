import type { Queryable } from '@lendgraph/db';
import type { RunChange } from '../engine/change.ts';

export interface OffersParts {
  db: Queryable;
}

/** The offers that approvals carry. */
export class Offers {
  readonly parts: OffersParts;

  constructor(parts: OffersParts) {
    this.parts = parts;
  }

  /** In the transaction that commits these changes. */
  async record(_tx: Queryable, _changes: RunChange[]): Promise<void> {}

  startWorking(): void {}

  async stop(): Promise<void> {}
}
