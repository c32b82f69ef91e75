import type { Actor, Logged } from './document.ts';

interface Origin {
  author: 'model' | 'rules' | 'person';
  modelUse?: { model: string };
}

/** Names, figures and texts are null or empty in a file that has no private data. */
export interface Consulted {
  documents: (Logged & {
    actor: Actor | null;
    kind: string;
    sizeBytes: number;
    fileName: string | null;
    sha256: string | null;
    problem: string | null;
    figures: { label: string; amount: string; currency: string | null; source: string }[];
  })[];
  screenings: {
    at: string;
    status: string;
    lacking: 'list' | 'name' | null;
    listVersions: string[];
    matches: { entry: string; score: number }[] | null;
    ruling: { verdict: string; by: string | null; at: string } | null;
  }[];
  serviceCalls: (Logged & {
    service: string;
    sent: string[];
    answers: Record<string, unknown> | null;
    modelVersion: string | null;
    problem: string | null;
  })[];
  summaries: (Logged & { subject: string; origin: Origin; text: string | null })[];
}

export interface Aftermath {
  offer: { status: string; expiresAt: string; endedAt: string | null } | null;
  repayments: (Logged & {
    kind: string;
    date: string;
    amount: string | null;
    daysLate: number | null;
    isVoided: boolean;
  })[];
  notices: (Logged & {
    kind: string;
    dueAt: string;
    deliveredAt: string | null;
    deliveryMethod: string | null;
    isWaived: boolean;
    wordings: (Logged & { wasDelivered: boolean; text: string | null })[];
  })[];
  drafts: {
    run: string;
    kind: string;
    versions: { origin: Origin }[];
    outcome: string | null;
    answeredBy: string | null;
    finalText: string | null;
  }[];
}

export function authorOf({ author, modelUse }: Origin): string {
  if (author === 'model') return `the model ${modelUse?.model}`;
  return author === 'person' ? 'a person' : "Lendgraph's rules";
}
