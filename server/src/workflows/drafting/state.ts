import { Annotation } from '@langchain/langgraph';
import type { DraftKind } from '../../policy/index.ts';
import type { Authorship } from '../authorship.ts';

export type HouseRule = 'section' | 'length' | 'phrase' | 'figure' | 'reason' | 'placeholder';

export interface Breach {
  rule: HouseRule;
  /** It can quote the draft. */
  message: string;
}

export interface Version {
  number: number;
  origin: Authorship;
  /** A digest of the facts that it was written from. Null for a person's edit. */
  basis: string | null;
}

/** DECLINE rejects the draft, and EDIT approves another text in its place. */
export type DraftAction = 'APPROVE' | 'EDIT' | 'REGENERATE' | 'DECLINE';

export const DraftingState = Annotation.Root({
  kind: Annotation<DraftKind>(),
  /** The latest version and its text, in which placeholders stand for names. */
  version: Annotation<Version | undefined>(),
  text: Annotation<string | undefined>(),
  breaches: Annotation<Breach[] | undefined>(),
  brokenRules: Annotation<HouseRule[] | undefined>(),
  /** How many versions the model has written since a person last answered. */
  modelVersions: Annotation<number | undefined>(),
  /** All that people have asked for, oldest first. */
  feedback: Annotation<string[] | undefined>(),
  /** Zero too where no model would read the feedback. */
  regenerationsLeft: Annotation<number | undefined>(),
  answer: Annotation<{ action: DraftAction; by: string } | undefined>(),
  result: Annotation<'approved' | 'rejected' | undefined>(),
  /** With the names merged in. */
  finalText: Annotation<string | undefined>(),
});

export type State = typeof DraftingState.State;
export type Update = Partial<State>;

/** The rest is free text, which the log holds encrypted. */
export const PUBLIC_STATE: (keyof State)[] = [
  'kind',
  'version',
  'brokenRules',
  'modelVersions',
  'regenerationsLeft',
  'answer',
  'result',
];
