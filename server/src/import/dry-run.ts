import { may, type Viewer } from '../access/viewer.ts';
import { toUserError } from '../applications/fields.ts';
import {
  applicantReasons,
  assess,
  checkFields,
  currencyOf,
  documentFact,
  type FieldValues,
  factsOfCall,
  type Inputs,
  inputsOf,
  type Policy,
  type Reason,
  SCREENING_FACT,
  type ScreeningStatus,
} from '../policy/index.ts';
import type { Sanctions } from '../sanctions/service.ts';
import { accepted, type Result, refusedAll } from '../support/errors.ts';
import type { DryVerdict } from './submit.ts';

const NOT_CALLED = 'A dry run calls no outside service, whose answer could decide the row.';

export interface DryRunParts {
  sanctions: Pick<Sanctions, 'search'>;
}

export type DryRun = Omit<DryVerdict, 'reasons'> & { reasons: Reason[] };

/** What `applicationSubmit` would answer this viewer. It stores nothing and calls nothing. */
export async function dryRun(
  { sanctions }: DryRunParts,
  policy: Policy,
  given: unknown,
  viewer: Viewer,
): Promise<Result<DryRun>> {
  const checked = checkFields(policy, given);
  if (!checked.ok) return refusedAll(checked.faults.map(toUserError));
  const isStaff = may(viewer, 'inspect');
  const inputs: Inputs = inputsOf(policy, checked.fields);
  // A new application has no documents yet.
  for (const kind of policy.documentKinds) inputs[documentFact(kind)] = false;
  for (const { name, call } of policy.stages)
    if (call) Object.assign(inputs, factsOfCall(name, null));
  if (policy.screening) {
    inputs[SCREENING_FACT] = await screening(isStaff ? sanctions : null, checked.fields);
  }
  const { stages, assessment } = assess(policy, inputs);
  const { recommendation } = assessment;
  const reasons = recommendation === 'DECLINE' ? assessment.reasons : [];
  // Whether a referred case reached the call would tell a partner which stage referred it.
  const reached = policy.stages.slice(0, isStaff ? stages.length : undefined);
  return accepted({
    currency: currencyOf(policy, checked.fields),
    recommendation,
    reasons: isStaff ? reasons : applicantReasons(policy, reasons),
    caveat: recommendation === 'REVIEW' && reached.some(({ call }) => call) ? NOT_CALLED : null,
  });
}

/** A partner's answer must not depend on the lists, or it could try names without a trace. */
async function screening(
  sanctions: DryRunParts['sanctions'] | null,
  fields: FieldValues,
): Promise<ScreeningStatus> {
  if (!sanctions) return fields.fullName ? 'clear' : 'not screened';
  if (!fields.fullName) return 'not screened';
  const born = fields.dateOfBirth ? String(fields.dateOfBirth) : null;
  return (await sanctions.search(String(fields.fullName), born)).length > 0 ? 'match' : 'clear';
}
