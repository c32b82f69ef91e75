import type { Queryable } from '@lendgraph/db';

export interface ImportsParts {
  db: Queryable;
}

/** Imports that the server runs, from uploaded files. */
export class Imports {
  readonly parts: ImportsParts;

  constructor(parts: ImportsParts) {
    this.parts = parts;
  }

  startWorking(): void {}

  async stop(): Promise<void> {}
}
