import type { Queryable } from '@lendgraph/db';
import type { RunChange } from '../engine/change.ts';

export interface NoticesParts {
  db: Queryable;
}

/** The notices that applicants are owed. */
export class Notices {
  readonly parts: NoticesParts;

  constructor(parts: NoticesParts) {
    this.parts = parts;
  }

  /** In the transaction that commits these changes. */
  async record(_tx: Queryable, _changes: RunChange[]): Promise<void> {}

  startWorking(): void {}

  async stop(): Promise<void> {}
}
