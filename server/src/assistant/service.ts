import type { Queryable } from '@lendgraph/db';
import type { CaseToSummarise, SummaryPort } from '../workflows/underwriting/index.ts';

export interface AssistantParts {
  db: Queryable;
}

/** Writes case summaries. */
export class Assistant implements SummaryPort {
  readonly parts: AssistantParts;

  constructor(parts: AssistantParts) {
    this.parts = parts;
  }

  readonly callsModel = false;

  async summarise({ standing }: CaseToSummarise): ReturnType<SummaryPort['summarise']> {
    return {
      text: standing.reasons.map(({ text }) => text).join('. '),
      origin: { author: 'rules' },
    };
  }

  async stop(): Promise<void> {}
}
