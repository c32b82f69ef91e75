import { interrupt } from '@langchain/langgraph';
import type { Actor } from '../../audit/events.ts';
import type { ResumeValue } from '../../engine/commands.ts';
import type { PauseDescription } from '../../engine/workflow.ts';
import { inputsOf, type Policy } from '../../policy/index.ts';
import { approvalsOf, isApprovable, standingOf } from './standing.ts';
import type { Action, AnswerDetails, PauseDetails, State, Update } from './state.ts';

/** A compliance officer in person, or with a key of their own. A service is never its own person. */
export function mayLiftHolds(actor: Actor | null): boolean {
  return actor?.role === 'COMPLIANCE' && actor.id === actor.person;
}

export function askReviewer(policy: Policy, isContest: boolean, state: State): Update {
  const actions: Action[] = ['DECLINE', 'REQUEST_INFORMATION', 'CORRECT', 'WITHDRAW'];
  if (isApprovable(standingOf(state), isContest)) actions.unshift('APPROVE');
  return ask(policy, state, actions, { dueSeconds: policy.review.dueSeconds });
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
  const { holds, needsSecondApproval } = standingOf(state);
  const approvedBy = approvalsOf(state).map(({ person }) => person);
  const details: PauseDetails = { holds, approvedBy, ...terms };
  const answer = interrupt<PauseDescription, ResumeValue>({ actions, details });
  const { actor, reasonCodes = [] } = answer;
  const action = actions.find((allowed) => allowed === answer.action);
  if (!action || (action === 'EXPIRE') !== (actor === null)) {
    throw new Error('A pause needs one of its own actions, from a named principal');
  }
  const { fields, requestedFields, liftedHolds = [] }: AnswerDetails = answer.details ?? {};
  const by = actor && { principal: actor.id, person: actor.person };
  const answers = [{ action, reasonCodes, requestedFields, by }];
  if (action !== 'CORRECT' && action !== 'SUPPLY_INFORMATION') return { answers };

  // The API checks who may lift a hold. No answer that gets past it may depend on that.
  const lifted = action === 'CORRECT' && mayLiftHolds(actor) ? liftedHolds : [];
  return {
    answers,
    fields: fields ? inputsOf(policy, fields) : state.fields,
    stages: null,
    assessment: null,
    carriedOver: { holds: holds.filter(({ code }) => !lifted.includes(code)), needsSecondApproval },
  };
}
