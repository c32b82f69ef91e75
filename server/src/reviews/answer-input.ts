import type { Caller } from '../access/viewer.ts';
import type { Application } from '../applications/fields.ts';
import type { Inputs, Policy, Proposal } from '../policy/index.ts';
import type { UserError } from '../support/errors.ts';
import { checkComment, checkText, MAX_COMMENT_LENGTH } from '../support/text.ts';
import { type Pause, type ResumeAction, rulesOnMatch } from './actions.ts';

export interface AnswerInput {
  pauseId: string;
  action: ResumeAction;
  comment?: string | null;
  reasonCodes?: string[] | null;
  fields?: unknown;
  evidence?: string | null;
  liftHolds?: string[] | null;
  requestFields?: string[] | null;
  message?: string | null;
  terms?: Partial<Record<keyof Proposal, string | number | null>> | null;
}

/** All that an answer is judged by. */
export interface Situation {
  input: AnswerInput;
  caller: Caller;
  pause: Pause;
  policy: Policy;
  application: Application;
  /** What the latest assessment knew beside the fields. Read only for a correction. */
  facts: Inputs;
}

/** Which actions take each part of the input. With any other it is refused, not dropped. */
const TAKEN_BY: Partial<Record<keyof AnswerInput, ResumeAction[]>> = {
  fields: ['CORRECT', 'SUPPLY_INFORMATION'],
  evidence: ['CORRECT'],
  liftHolds: ['CORRECT'],
  requestFields: ['REQUEST_INFORMATION'],
  message: ['REQUEST_INFORMATION'],
  terms: ['COUNTEROFFER'],
};

export function fault(code: UserError['code'], field: string, message: string): UserError {
  return { code, field: field.split('.'), message };
}

export function trimmed(text: string | null | undefined): string | undefined {
  return text?.trim() || undefined;
}

export function checkAnswer(situation: Situation): UserError[] {
  const { input } = situation;
  const strays = Object.entries(TAKEN_BY).filter(
    ([name, actions]) =>
      isGiven(input[name as keyof AnswerInput]) && !actions.includes(input.action),
  );
  const long = { maxLength: MAX_COMMENT_LENGTH };
  const isRequest = input.action === 'REQUEST_INFORMATION';
  return [
    ...strays.map(([name, actions]) =>
      fault('INVALID', name, `${name} goes only with ${actions.join(' or ')}.`),
    ),
    ...checkComment(input.comment, needsComment(situation)),
    ...checkText('evidence', input.evidence, long),
    ...checkText('message', input.message, { ...long, required: isRequest }),
    ...checkReasonCodes(situation),
    ...checkRequestedFields(situation),
  ];
}

function isGiven(value: unknown): boolean {
  return (
    value !== null &&
    value !== undefined &&
    value !== '' &&
    !(Array.isArray(value) && value.length === 0)
  );
}

function needsComment({ input: { action }, policy, application }: Situation): boolean {
  if (action === 'CORRECT' || rulesOnMatch(action)) return true;
  const lends = action === 'APPROVE' || action === 'COUNTEROFFER';
  if (lends && application.assessment?.recommendation === 'DECLINE') return true;
  return policy.review.commentRequired && (lends || action === 'DECLINE');
}

function checkReasonCodes({ input, policy, application }: Situation): UserError[] {
  const codes = input.reasonCodes ?? [];
  if (input.action === 'SUPPLY_INFORMATION' || input.action === 'WITHDRAW') {
    const message = `reasonCodes does not go with ${input.action}.`;
    return codes.length > 0 ? [fault('INVALID', 'reasonCodes', message)] : [];
  }
  const known = `It declares ${[...policy.reasons.keys()].join(', ')}.`;
  if (!codes.every((code) => policy.reasons.has(code))) {
    const message = `reasonCodes has a code that this policy does not declare. ${known}`;
    return [fault('INVALID', 'reasonCodes', message)];
  }
  const { reasons = [], holds = [] } = application.assessment ?? {};
  const isAdverse = input.action === 'DECLINE' || input.action === 'COUNTEROFFER';
  if (!isAdverse || codes.length + reasons.length + holds.length > 0) return [];
  const message = `A ${input.action.toLowerCase()} needs a reason, and the policy now gives none. ${known}`;
  return [fault('REQUIRED', 'reasonCodes', message)];
}

/** Monitoring fields are no reviewer's business, and discarded ones are never stored. */
export function changeableFields(policy: Policy): string[] {
  return policy.fields
    .filter((field) => field.class !== 'monitoring' && field.class !== 'discard')
    .map(({ name }) => name);
}

function checkRequestedFields({ input, policy }: Situation): UserError[] {
  const names = changeableFields(policy);
  if (input.action !== 'REQUEST_INFORMATION') return [];
  if ((input.requestFields ?? []).every((name) => names.includes(name))) return [];
  return [fault('UNKNOWN_FIELD', 'requestFields', `requestFields can name ${names.join(', ')}.`)];
}
