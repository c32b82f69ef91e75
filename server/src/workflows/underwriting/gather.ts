import {
  documentFact,
  type Inputs,
  type Policy,
  SCREENING_FACT,
  type ScreeningStatus,
} from '../../policy/index.ts';
import type { State, Update } from './state.ts';

/** It points at the applicant, so it is private state. */
export interface ScreeningMatch {
  /** Names the listed party in every version of its list. */
  entry: string;
  score: number;
  /** The id of the list version that it was found in. */
  listVersion: string;
}

/** What the log holds in clear. */
export interface ScreeningResult {
  status: ScreeningStatus;
  /** For `not screened`, what was lacking. */
  lacking?: 'list' | 'name';
  /** The ids of the list versions that were searched. */
  listVersions?: string[];
}

export interface ScreeningPort {
  /** Reads the name itself, which therefore stays out of the state. It only reads. */
  screen(
    applicationId: string,
  ): Promise<{ lacking: 'list' | 'name' } | { listVersions: string[]; matches: ScreeningMatch[] }>;
}

export interface DocumentPort {
  kindsOf(applicationId: string): Promise<string[]>;
}

export function hasFactsToGather({ screening, documentKinds }: Policy): boolean {
  return screening !== null || documentKinds.length > 0;
}

/** Each pass through the policy begins with this, so no skipped stage lacks these facts. */
export async function gatherFacts(
  policy: Policy,
  ports: { screening: ScreeningPort; documents: DocumentPort },
  applicationId: string,
  state: State,
): Promise<Update> {
  const outsideFacts: Inputs = {};
  if (policy.documentKinds.length > 0) {
    const attached = await ports.documents.kindsOf(applicationId);
    for (const kind of policy.documentKinds) {
      outsideFacts[documentFact(kind)] = attached.includes(kind);
    }
  }
  if (!policy.screening) return { outsideFacts };
  const update = screeningUpdate(await ports.screening.screen(applicationId), state);
  outsideFacts[SCREENING_FACT] = update.screeningResult.status;
  return { ...update, outsideFacts };
}

function screeningUpdate(
  found: Awaited<ReturnType<ScreeningPort['screen']>>,
  { clearedMatches = [] }: State,
): Update & { screeningResult: ScreeningResult } {
  if ('lacking' in found) return { screeningResult: { status: 'not screened', ...found } };
  const { listVersions } = found;
  const matches = found.matches.filter(({ entry }) => !clearedMatches.includes(entry));
  if (matches.length === 0) return { screeningResult: { status: 'clear', listVersions } };
  return { screeningResult: { status: 'match', listVersions }, screeningMatches: matches };
}
