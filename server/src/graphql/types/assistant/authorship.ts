import type {
  Authorship,
  ModelUse,
  ReplyProblem,
  Withheld,
} from '../../../workflows/authorship.ts';
import { builder } from '../../builder.ts';
import { describedEnum } from '../enums.ts';

const AuthorRef = describedEnum<Authorship['author']>('Author', 'Who wrote a text.', {
  model: 'A language model. Its figures and reason codes were checked, and its prose was not.',
  rules: 'Lendgraph composed it from the rules that fired.',
  person: 'A reviewer, by editing a draft.',
});

const WithheldRef = describedEnum<Withheld>('Withheld', 'Why a case was kept from the model.', {
  held: 'It is on hold.',
  reason: "A rule fired whose reason is in the policy's `withholdOn`.",
  region: "The model is outside the product's regions.",
});

const ProblemRef = describedEnum<ReplyProblem>('ReplyProblem', 'Why a reply was not used.', {
  timeout: 'It did not come in time.',
  unreachable: 'The connection failed.',
  rate_limited: 'The endpoint answered 429.',
  server_error: 'The endpoint answered 5xx.',
  rejected: 'The endpoint refused the request, as it does for a wrong key, model or address.',
  malformed: 'It was no chat completion.',
  refusal: 'The model refused.',
  empty: 'It had no text.',
  cut_off: 'It ended at the limit of tokens.',
  too_long: 'It was too long.',
  unknown_figure: "It gave a figure that is not in the case's facts.",
  unknown_reason: "It gave a reason code that is not in the case's facts.",
  gives_verdict: 'It said how the case should be decided.',
});

const ModelUseRef = builder.objectRef<ModelUse>('ModelUse').implement({
  description: 'What was asked of a model for one text.',
  fields: (t) => ({
    model: t.exposeString('model', { description: 'Its name, as `LLM_MODEL` gave it.' }),
    promptVersion: t.exposeString('promptVersion', { description: 'Such as `summary-1`.' }),
    attempts: t.exposeInt('attempts', { description: 'How many requests were sent: 1 or 2.' }),
    problems: t.expose('problems', {
      type: [ProblemRef],
      description: 'One for each attempt that failed.',
    }),
    inputTokens: t.exposeInt('inputTokens', {
      nullable: true,
      description: 'Over all attempts. Null if the endpoint did not say.',
    }),
    outputTokens: t.exposeInt('outputTokens', {
      nullable: true,
      description: 'Over all attempts. Null if the endpoint did not say.',
    }),
    latencyMs: t.exposeInt('latencyMs', { description: 'From first request to last reply.' }),
  }),
});

export const AuthorshipRef = builder.objectRef<Authorship>('Authorship').implement({
  description: 'How a summary or a draft came about. Show it with the text.',
  fields: (t) => ({
    author: t.expose('author', { type: AuthorRef, description: 'Who wrote the text.' }),
    withheld: t.expose('withheld', {
      type: WithheldRef,
      nullable: true,
      description: 'Set when there is a model, and the case was not sent to it.',
    }),
    modelUse: t.expose('modelUse', {
      type: ModelUseRef,
      nullable: true,
      description: 'Set whenever a model was asked, even if its reply was not used.',
    }),
  }),
});
