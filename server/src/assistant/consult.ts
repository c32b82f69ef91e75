import { setTimeout as sleep } from 'node:timers/promises';
import type { Message, ModelCall, ModelClient } from '../connectors/model/client.ts';
import type { Logger } from '../support/logger.ts';
import type { ModelUse, ReplyProblem } from '../workflows/authorship.ts';

export interface Objection {
  problem: ReplyProblem;
  /** What the model is told before its second attempt. */
  correction: string;
}

export interface Prompt {
  /** Changes whenever the wording of the prompt does. */
  version: string;
  instructions: string;
  request: string;
  object?(text: string): Objection | null;
}

export interface Consultation {
  /** Null when no attempt gave a reply that could be used. */
  text: string | null;
  modelUse: ModelUse;
}

const MAX_ATTEMPTS = 2;
const MOST_WAIT_MS = 5_000;

const CORRECTIONS: Partial<Record<ReplyProblem, string>> = {
  refusal: 'You are not asked to decide or advise, only to restate the facts given.',
  empty: 'Your reply was empty.',
  cut_off: 'Your reply was cut off. Be briefer.',
  too_long: 'Your reply was too long. Be briefer.',
};

/** Models write Markdown whatever they are told. */
function withoutMarkdown(text: string): string {
  return text
    .replace(/^```.*\n?/gm, '')
    .replace(/^#{1,6} +/gm, '')
    .replace(/^ {0,3}[*•] +/gm, '- ')
    .replace(/\*\*|`/g, '')
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}

const plus = (sum: number | null, more?: number) => (more === undefined ? sum : (sum ?? 0) + more);

/** Asks the model, and once more if its reply cannot be used. */
export async function consult(
  { model, log }: { model: ModelClient; log: Logger },
  prompt: Prompt,
  call: ModelCall,
): Promise<Consultation> {
  const startedMs = performance.now();
  const use: ModelUse = {
    model: model.name,
    promptVersion: prompt.version,
    attempts: 0,
    problems: [],
    inputTokens: null,
    outputTokens: null,
    latencyMs: 0,
  };
  let correction: string | undefined;
  for (;;) {
    // One user message, as the chat templates of some local models refuse two in a row.
    const messages: Message[] = [
      { role: 'system', content: prompt.instructions },
      { role: 'user', content: correction ? `${prompt.request}\n\n${correction}` : prompt.request },
    ];
    // The same request again keeps its key, so that an endpoint need not work, or charge, twice.
    const idempotencyKey = correction ? `${call.idempotencyKey}-corrected` : call.idempotencyKey;
    const reply = await model.complete(messages, { ...call, idempotencyKey });
    use.attempts += 1;
    use.inputTokens = plus(use.inputTokens, reply.inputTokens);
    use.outputTokens = plus(use.outputTokens, reply.outputTokens);
    use.latencyMs = Math.round(performance.now() - startedMs);
    const text = reply.problem ? '' : withoutMarkdown(reply.text);
    const objection = text ? prompt.object?.(text) : null;
    const problem = reply.problem ?? objection?.problem ?? (text ? null : 'empty');
    if (!problem) return { text, modelUse: use };
    use.problems.push(problem);
    const { correlationId, signal } = call;
    log.warn({ correlationId, problem, status: reply.status }, "A model's reply was not used");
    if (use.attempts === MAX_ATTEMPTS || problem === 'rejected' || signal?.aborted) {
      return { text: null, modelUse: use };
    }
    correction = objection?.correction ?? CORRECTIONS[problem];
    await rest(Math.min(reply.retryAfterMs ?? 0, MOST_WAIT_MS), signal);
  }
}

/** Ends early, and quietly, at the signal. */
export async function rest(ms: number, signal: AbortSignal | undefined): Promise<void> {
  if (ms > 0) await sleep(ms, undefined, { signal }).catch(() => {});
}
