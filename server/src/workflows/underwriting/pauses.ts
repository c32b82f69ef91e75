import { interrupt } from '@langchain/langgraph';
import type { Actor } from '../../audit/events.ts';
import type { ResumeValue } from '../../engine/commands.ts';
import type { PauseDescription } from '../../engine/workflow.ts';
import { inputsOf, type Policy, RULE_NOT_EVALUATED } from '../../policy/index.ts';
import { callsToKeep } from './calls.ts';
import { approvalsOf, isApprovable, standingOf } from './standing.ts';
import type { Action, AnswerDetails, PauseDetails, State, Update } from './state.ts';

/** A compliance officer in person, or with a key of their own. A service is never its own person. */
export function mayLiftHolds(actor: Actor | null): boolean {
  return actor?.role === 'COMPLIANCE' && actor.id === actor.person;
}

export function askReviewer(policy: Policy, isContest: boolean, state: State): Update {
  const actions: Action[] = ['DECLINE', 'REQUEST_INFORMATION', 'CORRECT', 'WITHDRAW'];
  const standing = standingOf(state);
  if (isApprovable(standing, isContest)) actions.unshift('APPROVE');
  if (mayFindNewFacts(policy, state)) actions.push('REASSESS');
  if (standing.holds.some(({ code }) => code === policy.screening?.reason)) {
    actions.push('CLEAR_MATCH', 'CONFIRM_MATCH');
  }
  return ask(policy, state, actions, { dueSeconds: policy.review.dueSeconds });
}

/** Whether something was lacking that may have come since: a document, a list, a service. */
function mayFindNewFacts(policy: Policy, state: State): boolean {
  return (
    standingOf(state).holds.some(({ code }) => policy.selfLiftingHolds.has(code)) ||
    Object.values(state.serviceCalls ?? {}).some(({ answers }) => !answers)
  );
}

export function awaitInformation(policy: Policy, state: State): Update {
  return ask(policy, state, ['SUPPLY_INFORMATION', 'WITHDRAW', 'EXPIRE'], {
    dueSeconds: policy.review.informationSeconds,
    requestedFields: state.answers.at(-1)?.requestedFields ?? [],
  });
}

function ask(
  policy: Policy,
  state: State,
  actions: Action[],
  terms: Pick<PauseDetails, 'dueSeconds' | 'requestedFields'>,
): Update {
  const { holds } = standingOf(state);
  const approvedBy = approvalsOf(state).map(({ person }) => person);
  const details: PauseDetails = { holds, approvedBy, ...terms };
  const answer = interrupt<PauseDescription, ResumeValue>({ actions, details });
  const { actor, reasonCodes = [] } = answer;
  const action = actions.find((allowed) => allowed === answer.action);
  if (!action || (action === 'EXPIRE') !== (actor === null)) {
    throw new Error('A pause needs one of its own actions, from a named principal');
  }
  const given: AnswerDetails = answer.details ?? {};
  const by = actor && { principal: actor.id, person: actor.person };
  const answers = [{ action, reasonCodes, requestedFields: given.requestedFields, by }];
  // The API checks who may lift a hold. No answer that gets past it may depend on that.
  const isOfficer = mayLiftHolds(actor);
  switch (action) {
    case 'CORRECT':
    case 'SUPPLY_INFORMATION': {
      const lifted = action === 'CORRECT' && isOfficer ? (given.liftedHolds ?? []) : [];
      return { answers, ...newPass(policy, state, given, lifted) };
    }
    case 'REASSESS':
      return { answers, ...newPass(policy, state, {}, []) };
    case 'CLEAR_MATCH':
    case 'CONFIRM_MATCH': {
      const reason = policy.screening?.reason;
      if (!isOfficer || !reason) throw new Error('Only compliance can rule on a match');
      if (action === 'CONFIRM_MATCH') return { answers: [{ action, reasonCodes: [reason], by }] };
      const entries = (state.screeningMatches ?? []).map(({ entry }) => entry);
      const clearedMatches = [...(state.clearedMatches ?? []), ...entries];
      return { answers, ...newPass(policy, state, {}, [reason]), clearedMatches };
    }
    default:
      return { answers };
  }
}

const SCREENED_FIELDS = ['fullName', 'dateOfBirth'];

/** Sends the case through the policy again. Its holds go with it, unless they are lifted. */
function newPass(
  policy: Policy,
  state: State,
  { fields, changed = [] }: AnswerDetails,
  lifted: string[],
): Update {
  const { holds, needsSecondApproval } = standingOf(state);
  const ended = new Set([...lifted, ...policy.selfLiftingHolds]);
  // With the same fields, a rule in doubt either is so again or has got the answer that it lacked.
  const wasCarried = state.carriedOver?.holds.some(({ code }) => code === RULE_NOT_EVALUATED.code);
  if (changed.length === 0 && !wasCarried) ended.add(RULE_NOT_EVALUATED.code);
  const update: Update = {
    fields: fields ? inputsOf(policy, fields) : state.fields,
    stages: null,
    assessment: null,
    carriedOver: { holds: holds.filter(({ code }) => !ended.has(code)), needsSecondApproval },
  };
  if (state.serviceCalls) update.serviceCalls = callsToKeep(policy, state.serviceCalls, changed);
  // A clearance is for one name and birth date.
  if (state.clearedMatches && changed.some((name) => SCREENED_FIELDS.includes(name))) {
    return { ...update, clearedMatches: [], screeningMatches: [] };
  }
  return update;
}
