import type { Scope } from '../expression/scope.ts';
import { SCREENING_FACT, type ScreeningStatus } from '../facts.ts';
import type { Rule } from '../policy.ts';
import { NOT_SCREENED } from '../reasons.ts';
import type { Item } from '../source/item.ts';
import type { ScreeningTerms } from '../types.ts';
import { factRule } from './fact-rules.ts';
import { type Reasons, readReason } from './reasons.ts';

export function compileScreening(
  item: Item,
  scope: Scope,
  reasons: Reasons,
): { terms: ScreeningTerms; rules: Rule[] } {
  const settings = item.settings(['reason'], ['required']);
  const reason = (settings.reason && readReason(settings.reason, reasons)) ?? '';
  const required = settings.required?.flag() ?? false;
  if (reason && !reasons.get(reason)?.tellApplicant) {
    settings.reason?.fault(
      `${reason} must not reach an applicant. Give it a neutral reason in "tellApplicant".`,
    );
  }
  const name = scope.bindings.get('fullName');
  if (name?.kind !== 'field' || name.field.type !== 'text' || name.field.class === 'discard') {
    item.fault('Screening needs a stored text field named "fullName".');
  }
  const rules = [holdAt('match', reason)];
  if (required) {
    reasons.set(NOT_SCREENED.code, NOT_SCREENED);
    rules.push({ ...holdAt('not screened', NOT_SCREENED.code), liftsItself: true });
  }
  return { terms: { reason, required }, rules };
}

function holdAt(firesAt: ScreeningStatus, reason: string): Rule {
  const label = 'Sanctions screening';
  return factRule({ fact: SCREENING_FACT, label, firesAt, reason, effect: 'hold' });
}
