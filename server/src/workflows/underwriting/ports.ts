import type { LangGraphRunnableConfig } from '@langchain/langgraph';
import type { CallPort } from './calls.ts';
import type { DocumentPort, ScreeningPort } from './gather.ts';
import type { SummaryPort } from './summary.ts';

/** All that the graph can reach beyond its state. */
export interface Ports {
  screening: ScreeningPort;
  documents: DocumentPort;
  calls: CallPort;
  summaries: SummaryPort;
}

function unwired(): never {
  throw new Error('This graph was built to be drawn, and cannot run');
}

export const NO_PORTS: Ports = {
  screening: { screen: unwired },
  documents: { kindsOf: unwired },
  calls: { call: unwired },
  summaries: { callsModel: false, summarise: unwired },
};

export function applicationIdOf(config: LangGraphRunnableConfig): string {
  const id: unknown = config.configurable?.application_id;
  if (typeof id !== 'string') throw new Error('An underwriting run needs an application');
  return id;
}
