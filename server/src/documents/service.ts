import type { Queryable } from '@lendgraph/db';
import type { DocumentPort } from '../workflows/underwriting/index.ts';

export interface DocumentsParts {
  db: Queryable;
}

/** The documents of applications. */
export class Documents implements DocumentPort {
  readonly parts: DocumentsParts;

  constructor(parts: DocumentsParts) {
    this.parts = parts;
  }

  async kindsOf(_applicationId: string): Promise<string[]> {
    return [];
  }

  startWorking(): void {}

  async stop(): Promise<void> {}
}
