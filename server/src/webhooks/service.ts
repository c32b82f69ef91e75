import type { Queryable } from '@lendgraph/db';

export interface WebhooksParts {
  db: Queryable;
}

/** Delivers events of the log to endpoints. */
export class Webhooks {
  readonly parts: WebhooksParts;

  constructor(parts: WebhooksParts) {
    this.parts = parts;
  }

  startWorking(): void {}

  async stop(): Promise<void> {}
}
