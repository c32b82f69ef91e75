import type { ChatOpenAICompletions } from '@langchain/openai';
import { OperatorError } from '../../support/errors.ts';
import { type Reply, readReply } from './reply.ts';
import type { ModelSettings } from './settings.ts';

export interface Message {
  role: 'system' | 'user';
  content: string;
}

export interface ModelCall {
  idempotencyKey: string;
  correlationId: string;
  signal: AbortSignal | undefined;
}

const MAX_REPLY_BYTES = 256 * 1024;
/** Leaves room for a model that reasons before it answers. */
const MAX_OUTPUT_TOKENS = 4_000;
const TOO_LARGE = 'The reply is too large';

/** The library would read a body of any size, and follow a redirect to another host. */
async function boundedFetch(...[url, init]: Parameters<typeof fetch>): Promise<Response> {
  const response = await fetch(url, { ...init, redirect: 'manual' });
  let bytes = 0;
  const bound = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, stream) {
      bytes += chunk.byteLength;
      if (bytes > MAX_REPLY_BYTES) stream.error(new Error(TOO_LARGE));
      else stream.enqueue(chunk);
    },
  });
  return new Response(response.body?.pipeThrough(bound), response);
}

function failureOf(error: unknown): Reply {
  const { status, headers, message } = error as Error & { status?: number; headers?: Headers };
  if (message === TOO_LARGE) return { problem: 'too_long' };
  if (error instanceof SyntaxError) return { problem: 'malformed' };
  if (status === undefined) return { problem: 'unreachable' };
  const retryAfterMs = 1000 * Number(headers?.get('retry-after')) || 0;
  if (status === 429) return { problem: 'rate_limited', status, retryAfterMs };
  if (status === 408) return { problem: 'timeout', status };
  return { problem: status >= 500 ? 'server_error' : 'rejected', status, retryAfterMs };
}

/** One OpenAI-compatible endpoint. It has no default address. */
export class ModelClient {
  readonly name: string;
  readonly region: string | undefined;
  readonly timeoutMs: number;
  readonly #baseURL: string;
  readonly #apiKey: string | undefined;
  #chat: Promise<ChatOpenAICompletions> | undefined;

  private constructor(baseURL: string, name: string, settings: ModelSettings) {
    this.name = name;
    this.region = settings.LLM_REGION;
    this.timeoutMs = Math.ceil(settings.LLM_TIMEOUT_SECONDS * 1000);
    this.#baseURL = baseURL;
    this.#apiKey = settings.LLM_API_KEY;
  }

  /** Null where no model is set. */
  static from(settings: ModelSettings): ModelClient | null {
    const { LLM_BASE_URL: baseURL, LLM_MODEL: name } = settings;
    if (baseURL && name) return new ModelClient(baseURL, name, settings);
    if (baseURL) throw new OperatorError('LLM_MODEL must be set, as LLM_BASE_URL is');
    if (name) throw new OperatorError('LLM_BASE_URL must be set, as LLM_MODEL is');
    return null;
  }

  /** One attempt. A failure is a reply with its problem, not an error. */
  async complete(messages: Message[], call: ModelCall): Promise<Reply> {
    this.#chat ??= this.#load();
    const chat = await this.#chat;
    // The library's own timeout ends once the headers have come.
    const deadline = AbortSignal.timeout(this.timeoutMs);
    const signal = AbortSignal.any(call.signal ? [deadline, call.signal] : [deadline]);
    const headers = {
      'idempotency-key': call.idempotencyKey,
      'x-correlation-id': call.correlationId,
      authorization: this.#apiKey ? `Bearer ${this.#apiKey}` : null,
    };
    try {
      // Unlike `invoke`, this runs no callbacks, so no variable can turn tracing on.
      const request = { ...chat.invocationParams(), messages, stream: false as const };
      return readReply(await chat.completionWithRetry(request, { signal, headers }));
    } catch (error) {
      return signal.aborted ? { problem: 'timeout' } : failureOf(error);
    }
  }

  async #load(): Promise<ChatOpenAICompletions> {
    const { ChatOpenAICompletions } = await import('@langchain/openai');
    return new ChatOpenAICompletions({
      model: this.name,
      // Without one, the library would take OPENAI_API_KEY. Each request sets the real header.
      apiKey: 'unused',
      maxTokens: MAX_OUTPUT_TOKENS,
      maxRetries: 0,
      configuration: {
        baseURL: this.#baseURL,
        organization: null,
        project: null,
        logLevel: 'off',
        fetch: boundedFetch,
      },
    });
  }
}
