import { POLICY_LIMITS } from '../limits.ts';
import type { Item } from '../source/item.ts';
import type { AssistantTerms } from '../types.ts';
import { type Reasons, readReason } from './reasons.ts';

export function compileAssistant(item: Item | undefined, reasons: Reasons): AssistantTerms {
  const given = item?.settings([], ['explain', 'withholdOn']);
  const withholdOn = given?.withholdOn?.list(POLICY_LIMITS.reasons) ?? [];
  return {
    explain: given?.explain?.oneOf(['never', 'referral', 'always']) ?? 'referral',
    withholdOn: withholdOn.flatMap((code) => readReason(code, reasons) ?? []),
  };
}
