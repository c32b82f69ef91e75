import type { Outcome } from '#lib/api/graphql.ts';
import type { Terms } from '../../runs/[id]/offer/operations.ts';
import type { LoggedStage } from './logged-stage.ts';
import type { Aftermath, Consulted } from './records.ts';

type Values = Record<string, unknown>;

export interface Actor {
  id: string;
  role: string;
  person: string;
}

export interface Logged {
  /** Its number in the audit log. */
  event: number;
  at: string;
  run: string | null;
}

export interface Decision extends Logged {
  outcome: Outcome;
  reasons: { code: string; text: string }[];
  decidedBy: string[];
  terms: Terms | null;
  tookEffect: boolean;
}

export interface FieldVersion extends Logged {
  number: number;
  source: string;
  actor: Actor | null;
  currency: string;
  fields: Values;
  privateFields: Values | null;
  changed: string[];
  liftedHolds: string[];
}

export interface Assessment extends Logged {
  fieldVersion: number;
  inputs: Values;
  inputsHash: string;
  recommendation: 'APPROVE' | 'DECLINE' | 'REVIEW';
  score: string | null;
  reasons: { code: string; text: string }[];
  holds: { code: string; text: string }[];
  needsSecondApproval: boolean;
  stages: LoggedStage[];
  skippedHardStops: LoggedStage[];
}

export interface Act extends Logged {
  type: string;
  actor: Actor | null;
  workflow?: string;
  action?: string;
  reasonCodes?: string[];
  despite?: string[];
  requestedFields?: string[];
  comment?: string;
  message?: string;
  evidence?: string;
  note?: string;
}

export interface Labels {
  fields: Record<string, { label: string }>;
  stages: Record<string, string>;
  reasons: Record<string, string>;
}

export interface Contents {
  summary: Consulted &
    Aftermath & {
      application: string;
      externalId: string | null;
      product: { name: string };
      policy: { number: number; hash: string };
      disposition: Decision | null;
      decisions: Decision[];
      runs: (Logged & { workflow: string; revision: string })[];
      fieldVersions: FieldVersion[];
      assessments: Assessment[];
      actions: Act[];
      labels: Labels;
    };
  people: Record<string, string>;
  sanctionsLists: Record<string, { name: string; version: number }>;
  policy: string;
  events: unknown[];
}

/** What a person reads of a case file of format 1. The API types it only as JSON. */
export interface CaseDocument {
  contents: Contents;
  receipt: { index: number; body: string };
  checkpoint: string;
  verifierKey: string;
}

export interface Receipt {
  at: string;
  actor: Actor | null;
  data: { digest: string };
}

export function nameOf(actor: Actor | null, people: Contents['people']): string {
  if (!actor) return 'Lendgraph';
  const [name = 'Someone', person] = [people[actor.id], people[actor.person]];
  return `${name}${person && person !== name ? `, for ${person}` : ''} (${actor.role.toLowerCase()})`;
}
