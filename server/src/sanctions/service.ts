import type { Queryable } from '@lendgraph/db';
import type { ScreeningPort } from '../workflows/underwriting/index.ts';

export interface SanctionsParts {
  db: Queryable;
}

/** The sanctions lists, and screening against them. */
export class Sanctions implements ScreeningPort {
  readonly parts: SanctionsParts;

  constructor(parts: SanctionsParts) {
    this.parts = parts;
  }

  async screen(): ReturnType<ScreeningPort['screen']> {
    return { lacking: 'list' };
  }

  async stop(): Promise<void> {}
}
