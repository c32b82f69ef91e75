import { interrupt, type LangGraphRunnableConfig } from '@langchain/langgraph';
import type { ResumeValue } from '../../engine/commands.ts';
import type { PauseDescription } from '../../engine/workflow.ts';
import { modelCallOf } from '../authorship.ts';
import type { DraftingPort, Subject } from './port.ts';
import type { DraftAction, State, Update } from './state.ts';

/** The model gets one chance to mend a version that breaks the house rules. */
const MAX_MODEL_VERSIONS = 2;

function subjectOf({ kind }: State, config: LangGraphRunnableConfig): Subject {
  const applicationId: unknown = config.configurable?.application_id;
  if (typeof applicationId !== 'string') throw new Error('A drafting run needs an application');
  return { applicationId, kind };
}

const nextNumber = ({ version }: State): number => (version?.number ?? 0) + 1;

export async function generate(
  port: DraftingPort,
  state: State,
  config: LangGraphRunnableConfig,
): Promise<Update> {
  const { version, text: last = '', breaches = [], feedback = [], modelVersions = 0 } = state;
  const subject = subjectOf(state, config);
  // Anyone else's text has not been scrubbed.
  const previous = version?.origin.author === 'model' ? { text: last, breaches } : null;
  const { text, ...made } = await (modelVersions < MAX_MODEL_VERSIONS
    ? port.write(subject, { feedback, previous }, modelCallOf(config))
    : port.compose(subject));
  return {
    text,
    version: { number: nextNumber(state), ...made },
    modelVersions: modelVersions + (made.origin.author === 'model' ? 1 : 0),
  };
}

export async function refine(
  port: DraftingPort,
  state: State,
  config: LangGraphRunnableConfig,
): Promise<Update> {
  const { text = '', feedback = [] } = state;
  const { breaches, regenerations } = await port.inspect(subjectOf(state, config), text);
  return {
    breaches,
    brokenRules: [...new Set(breaches.map(({ rule }) => rule))],
    regenerationsLeft: Math.max(0, regenerations - feedback.length),
  };
}

export function review(state: State): Update {
  const { version, breaches = [], feedback = [], regenerationsLeft } = state;
  const actions: DraftAction[] = ['EDIT', 'DECLINE'];
  if (breaches.length === 0) actions.unshift('APPROVE');
  if (regenerationsLeft) actions.push('REGENERATE');
  const given = interrupt<PauseDescription, ResumeValue>({
    actions,
    details: { version: version?.number },
  });
  const action = actions.find((allowed) => allowed === given.action);
  if (!action || !given.actor) {
    throw new Error('A pause needs one of its own actions, from a named principal');
  }
  const answer = { action, by: given.actor.id };
  if (action === 'REGENERATE') {
    return { answer, feedback: [...feedback, given.comment ?? ''], modelVersions: 0 };
  }
  if (action !== 'EDIT') return { answer };
  const edited = { number: nextNumber(state), origin: { author: 'person' }, basis: null } as const;
  return { answer, version: edited, text: String(given.value) };
}

export async function finalise(
  port: DraftingPort,
  state: State,
  config: LangGraphRunnableConfig,
): Promise<Update> {
  const { text, answer, breaches } = state;
  if (!text || !answer || breaches?.length !== 0) {
    throw new Error('Only a draft that keeps the house rules, and is approved, can be finalised');
  }
  const finalText = await port.merge(subjectOf(state, config), text, answer.by);
  return { result: 'approved', finalText };
}
