import { POLICY_LIMITS } from '../limits.ts';
import type { Item } from '../source/item.ts';
import { type Reasons, readReason } from './reasons.ts';

export type DraftKind = 'memo' | 'letter';

export interface HouseRules {
  /** The headings that a draft must have, each with text under it. */
  sections: string[];
  minWords: number;
  maxWords: number;
  forbidden: string[];
  /** Texts whose figures a draft may give besides those of its case. */
  allowedFigures: string[];
}

export interface AssistantTerms {
  explain: 'never' | 'referral' | 'always';
  /** Reasons that keep a case from any model, as every hold does. */
  withholdOn: string[];
  /** How often a person may have one draft written again. */
  regenerations: number;
  houseRules: Record<DraftKind, HouseRules>;
}

const LIMITS = { regenerations: 10, sections: 20, words: 2_000, phrases: 200, phraseLength: 200 };
const DEFAULT_REGENERATIONS = 3;
const PROMISES = ['guarantee', 'guaranteed', 'risk-free', 'no risk'];

const DEFAULT_RULES: AssistantTerms['houseRules'] = {
  memo: {
    sections: ['Request', 'Assessment', 'Conclusion'],
    minWords: 25,
    maxWords: 900,
    forbidden: PROMISES,
    allowedFigures: [],
  },
  letter: {
    sections: ['Your application', 'What happens next'],
    minWords: 25,
    maxWords: 400,
    forbidden: [...PROMISES, 'internal policy', 'internal standards'],
    allowedFigures: [],
  },
};

export function compileAssistant(item: Item | undefined, reasons: Reasons): AssistantTerms {
  const given = item?.settings([], ['explain', 'withholdOn', 'regenerations', 'memo', 'letter']);
  const withholdOn = given?.withholdOn?.list(POLICY_LIMITS.reasons) ?? [];
  return {
    explain: given?.explain?.oneOf(['never', 'referral', 'always']) ?? 'referral',
    withholdOn: withholdOn.flatMap((code) => readReason(code, reasons) ?? []),
    regenerations:
      readCount(given?.regenerations, 0, LIMITS.regenerations) ?? DEFAULT_REGENERATIONS,
    houseRules: {
      memo: compileHouseRules(given?.memo, DEFAULT_RULES.memo),
      letter: compileHouseRules(given?.letter, DEFAULT_RULES.letter),
    },
  };
}

function compileHouseRules(item: Item | undefined, defaults: HouseRules): HouseRules {
  if (!item) return defaults;
  const given = item.settings(
    [],
    ['sections', 'minWords', 'maxWords', 'forbidden', 'allowedFigures'],
  );
  const minWords = readCount(given.minWords, 1, LIMITS.words) ?? defaults.minWords;
  const maxWords = readCount(given.maxWords, 1, LIMITS.words) ?? defaults.maxWords;
  if (minWords > maxWords) item.fault(`minWords (${minWords}) is above maxWords (${maxWords}).`);
  return {
    sections: readPhrases(given.sections, LIMITS.sections) ?? defaults.sections,
    minWords,
    maxWords,
    forbidden: readPhrases(given.forbidden, LIMITS.phrases) ?? defaults.forbidden,
    allowedFigures: readPhrases(given.allowedFigures, LIMITS.phrases) ?? defaults.allowedFigures,
  };
}

function readPhrases(item: Item | undefined, most: number): string[] | undefined {
  return item?.list(most).flatMap((it) => it.text(LIMITS.phraseLength)?.replace(/\s+/g, ' ') ?? []);
}

function readCount(item: Item | undefined, least: number, most: number): number | null {
  const text = item?.text();
  if (!item || !text) return null;
  const count = Number(text);
  if (/^\d+$/.test(text) && count >= least && count <= most) return count;
  return item.fault(`This must be a whole number from ${least} to ${most}.`);
}
