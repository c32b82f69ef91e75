import { causeOf } from '../access/viewer.ts';
import { assess, type FieldValues, inputsOf } from '../policy/index.ts';
import { accepted, type Result, refused } from '../support/errors.ts';
import { mayLiftHolds } from '../workflows/underwriting/index.ts';
import { detailsOf } from './actions.ts';
import { type Situation, trimmed } from './answer-input.ts';

/**
 * The holds that a correction lifts: those whose rule it stops, and those that it names. A hold
 * whose rule a partner's answer stopped is still in place, and has to be named.
 */
export function holdsLiftedBy(situation: Situation, fields: FieldValues): Result<string[]> {
  const { input, caller, pause, policy, application, facts } = situation;
  const firing = (values: FieldValues): string[] =>
    assess(policy, { ...inputsOf(policy, values), ...facts }).assessment.holds.map(
      ({ code }) => code,
    );
  const [before, after] = [firing(application.fields), firing(fields)];
  const standing = detailsOf(pause)
    .holds.map(({ code }) => code)
    .filter((code) => !policy.selfLiftingHolds.has(code));
  const named = input.liftHolds ?? [];
  if (!named.every((code) => standing.includes(code))) {
    const holds = standing.join(', ') || 'none';
    return refused('INVALID', 'liftHolds', `liftHolds can name only this case's holds: ${holds}.`);
  }
  const stillFiring = named.filter((code) => after.includes(code)).join(', ');
  if (stillFiring) {
    return refused('NOT_ALLOWED', 'liftHolds', `${stillFiring} still fires. Correct the fact.`);
  }
  const lifted = standing.filter(
    (code) => !after.includes(code) && (before.includes(code) || named.includes(code)),
  );
  if (lifted.length === 0) return accepted(lifted);
  const what = `This would lift the hold ${lifted.join(', ')}`;
  if (!mayLiftHolds(causeOf(caller).actor)) {
    const message = `${what}. Only a person with the role COMPLIANCE may, and no service key.`;
    return refused('NOT_ALLOWED', 'fields', message);
  }
  if (!trimmed(input.evidence))
    return refused('REQUIRED', 'evidence', `${what}, which takes evidence.`);
  return accepted(lifted);
}
