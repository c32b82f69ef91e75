import { interrupt } from '@langchain/langgraph';
import type { Actor } from '../../audit/actor.ts';
import type { ResumeValue } from '../../engine/commands.ts';
import type { PauseDescription } from '../../engine/workflow.ts';
import { inputsOf, type Policy } from '../../policy/index.ts';
import { callsToKeep } from './calls.ts';
import { counterofferOn } from './nodes.ts';
import { approvalTerms } from './offer.ts';
import {
  approvalsOf,
  assessmentIn,
  barsToCarry,
  counterofferIn,
  inputsIn,
  isApprovable,
  standingOf,
} from './standing.ts';
import type { Action, AnswerDetails, PauseDetails, State, Update } from './state.ts';

/** A compliance officer in person, or with a key of their own. A service is never its own person. */
export function mayLiftHolds(actor: Actor | null): boolean {
  return actor?.role === 'COMPLIANCE' && actor.id === actor.person;
}

export function askReviewer(policy: Policy, isContest: boolean, state: State): Update {
  const actions: Action[] = ['DECLINE', 'REQUEST_INFORMATION', 'CORRECT', 'WITHDRAW'];
  const standing = standingOf(state);
  const price = priceAtPause(policy, state);
  if (policy.pricing && standing.holds.length === 0) actions.unshift('COUNTEROFFER');
  if (price.isCounteroffer || (isApprovable(standing, isContest) && !price.priceProblem)) {
    actions.unshift('APPROVE');
  }
  if (mayFindNewFacts(policy, state)) actions.push('REASSESS');
  if (standing.holds.some(({ code }) => code === policy.screening?.reason)) {
    actions.push('CLEAR_MATCH', 'CONFIRM_MATCH');
  }
  const details = { dueSeconds: policy.review.dueSeconds, ...price };
  return ask(policy, state, actions, details, isContest);
}

function priceAtPause(
  policy: Policy,
  state: State,
): Pick<PauseDetails, 'terms' | 'isCounteroffer' | 'priceProblem'> {
  const proposed = counterofferIn(state)?.counteroffer;
  if (proposed) return { terms: proposed.terms, isCounteroffer: true };
  const { terms, problem } = approvalTerms(policy, inputsIn(state));
  return { terms, priceProblem: problem };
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
  own: Omit<PauseDetails, 'holds' | 'approvedBy'>,
  isContest = false,
): Update {
  const { holds } = standingOf(state);
  const approvedBy = approvalsOf(state).map(({ person }) => person);
  const details: PauseDetails = { holds, approvedBy, ...own };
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
    case 'COUNTEROFFER': {
      const counteroffer = counterofferOn(policy, isContest, state, given.proposal ?? {});
      return { answers: [{ action, reasonCodes, counteroffer, by }] };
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
  const before = { ...state, assessment: assessmentIn(state) };
  const bars = barsToCarry(policy, before, changed.length === 0);
  const update: Update = {
    fields: fields ? inputsOf(policy, fields) : state.fields,
    stages: null,
    assessment: null,
    carriedOver: { ...bars, holds: bars.holds.filter(({ code }) => !lifted.includes(code)) },
  };
  if (state.serviceCalls) update.serviceCalls = callsToKeep(policy, state.serviceCalls, changed);
  // A clearance is for one name and birth date.
  if (state.clearedMatches && changed.some((name) => SCREENED_FIELDS.includes(name))) {
    return { ...update, clearedMatches: [] };
  }
  return update;
}
