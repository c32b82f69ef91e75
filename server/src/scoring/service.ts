import type { Queryable } from '@lendgraph/db';
import type { CallPort, CallRecord } from '../workflows/underwriting/index.ts';

export interface ScoringParts {
  db: Queryable;
}

/** Calls the outside services that policies name. */
export class Scoring implements CallPort {
  readonly parts: ScoringParts;

  constructor(parts: ScoringParts) {
    this.parts = parts;
  }

  call(): Promise<CallRecord> {
    throw new Error('No service is configured');
  }

  async stop(): Promise<void> {}
}
