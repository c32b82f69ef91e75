import { POLICY_LIMITS } from '../limits.ts';
import { BUILT_IN_REASONS, RESERVED_REASONS } from '../reasons.ts';
import type { Item, Settings } from '../source/item.ts';
import { quoted, suggestion } from '../text.ts';
import type { ReasonDefinition } from '../types.ts';

export type Reasons = Map<string, ReasonDefinition>;

const CODE = /^[A-Z][A-Z0-9_]*$/;
/** Telling an applicant one of these would tip them off. */
const CONFIDENTIAL = ['SANCTIONS_HIT', 'AML_FLAG', 'POLITICALLY_EXPOSED'];

export function compileReasons(item: Item | undefined): Reasons {
  const reasons: Reasons = new Map();
  const standIns = new Map<ReasonDefinition, Item>();
  const hiders = new Map<ReasonDefinition, Item>();
  for (const { name: code, key, value } of item?.entries(POLICY_LIMITS.reasons) ?? []) {
    key.matching(CODE, 'a code in capitals, like LOW_SCORE');
    if (RESERVED_REASONS.some((reason) => reason.code === code)) {
      key.fault(`${code} is built in, and cannot be declared.`);
    }
    const { text, tellApplicant, hides }: Settings<'text' | 'tellApplicant' | 'hides'> =
      value.isMapping ? value.settings(['text'], ['tellApplicant', 'hides']) : { text: value };
    const reason = { code, text: text?.text() ?? '', tellApplicant: null };
    reasons.set(code, reason);
    if (hides) hiders.set(reason, hides);
    if (tellApplicant) {
      standIns.set(reason, tellApplicant);
    } else if (CONFIDENTIAL.includes(code)) {
      key.fault(`${code} must not reach an applicant. Name a neutral reason in "tellApplicant".`);
    }
  }
  for (const reason of BUILT_IN_REASONS) reasons.set(reason.code, { ...reason });
  for (const [reason, standIn] of standIns) reason.tellApplicant = readReason(standIn, reasons);
  for (const [{ tellApplicant }, standIn] of standIns) {
    if (tellApplicant && reasons.get(tellApplicant)?.tellApplicant) {
      standIn.fault(`${tellApplicant} is itself kept from applicants. Name a reason that is not.`);
    }
  }
  for (const [reason, hides] of hiders) {
    if (reason.tellApplicant)
      hides.fault(`Put "hides" on ${reason.tellApplicant}, which the applicant is given.`);
    reason.hides = hides.list(POLICY_LIMITS.reasons).flatMap((hidden) => {
      const code = readReason(hidden, reasons);
      return (code === reason.code ? hidden.fault('A reason cannot hide itself.') : code) ?? [];
    });
  }
  return reasons;
}

/** The code of a declared reason. */
export function readReason(item: Item, reasons: Reasons): string | null {
  const code = item.text();
  if (code === null || reasons.has(code)) return code;
  const hint = suggestion(code, reasons.keys());
  return item.fault(`${quoted(code)} is not declared under "reasons".${hint}`);
}
