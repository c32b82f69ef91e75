import type { ModelCall } from '../../connectors/model/client.ts';
import type { DraftKind } from '../../policy/index.ts';
import type { Breach, Version } from './state.ts';

export interface Subject {
  applicationId: string;
  kind: DraftKind;
}

export interface Guidance {
  feedback: string[];
  /** The model's own last version, and the house rules that it broke. */
  previous: { text: string; breaches: Breach[] } | null;
}

export type Draft = Omit<Version, 'number'> & { text: string };

/** All that the graph knows of loans. Each call reads the case as it then stands. */
export interface DraftingPort {
  /** Whether `write` may call outside, which makes its node a boundary. */
  callsModel: boolean;
  /** A model that fails gives the composed draft, not an error. */
  write(subject: Subject, guidance: Guidance, call: ModelCall): Promise<Draft>;
  compose(subject: Subject): Promise<Draft>;
  /** `regenerations` is the limit for one run, and zero for a case that no model may read. */
  inspect(subject: Subject, text: string): Promise<{ breaches: Breach[]; regenerations: number }>;
  merge(subject: Subject, text: string, approverId: string): Promise<string>;
}
