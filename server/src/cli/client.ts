import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { OperatorError } from '../support/errors.ts';

const DEFAULT_URL = 'http://127.0.0.1:4000';
const RETRY_DELAYS_MS = [250, 500, 1000, 2000, 4000];
const MAX_RETRY_AFTER_MS = 60_000;
/** Longer than the longest wait that a request can ask of the server. */
const TIMEOUT_MS = 90_000;

export interface ClientOptions {
  url: string;
  apiKey: string;
  retryDelaysMs?: number[];
}

interface Answer<Data> {
  data?: Data | null;
  errors?: { message: string }[];
  /** Why a route outside GraphQL refused. */
  message?: string;
}

type Body = Blob | FormData;

type Attempt<Data> = { data: Data } | { fault: string; retryAfterMs?: number };

/** Talks GraphQL to a running server. It retries, so send only what is safe to repeat. */
export class Client {
  readonly #endpoint: URL;
  readonly #apiKey: string;
  readonly #retryDelaysMs: number[];
  readonly #closing = new AbortController();

  constructor({ url, apiKey, retryDelaysMs = RETRY_DELAYS_MS }: ClientOptions) {
    this.#endpoint = endpointOf(url);
    this.#apiKey = apiKey;
    this.#retryDelaysMs = retryDelaysMs;
    // Every request that waits to retry listens for the close.
    setMaxListeners(0, this.#closing.signal);
  }

  static fromEnvironment(env: NodeJS.ProcessEnv = process.env): Client {
    const apiKey = env.LENDGRAPH_API_KEY?.trim();
    if (!apiKey) {
      throw new OperatorError(
        'LENDGRAPH_API_KEY is not set. Set it to an API key, such as the one that the server ' +
          'printed when it first started.',
      );
    }
    if (!/^[ -~]+$/.test(apiKey)) {
      throw new OperatorError('LENDGRAPH_API_KEY has a character that no key has. Copy it again.');
    }
    return new Client({ url: env.LENDGRAPH_URL?.trim() || DEFAULT_URL, apiKey });
  }

  request<Data>(query: string, variables: Record<string, unknown> = {}): Promise<Data> {
    const body = new Blob([JSON.stringify({ query, variables })], { type: 'application/json' });
    return this.#send(this.#endpoint, body);
  }

  /** Sends files to a path such as `api/sanctions-lists`, and gives its JSON answer. */
  post<Data>(path: string, body: Body): Promise<Data> {
    return this.#send(new URL(path, this.#endpoint), body);
  }

  async #send<Data>(url: URL, body: Body): Promise<Data> {
    for (let retries = 0; ; retries++) {
      const attempt = await this.#attempt<Data>(url, body);
      if ('data' in attempt) return attempt.data;
      const delayMs = this.#retryDelaysMs[retries];
      if (delayMs === undefined) throw new OperatorError(attempt.fault);
      const { signal } = this.#closing;
      await sleep(Math.max(delayMs, attempt.retryAfterMs ?? 0), undefined, { signal });
    }
  }

  /** Ends the requests under way, which would otherwise keep a failed command from exiting. */
  [Symbol.dispose](): void {
    this.#closing.abort();
  }

  async #attempt<Data>(url: URL, body: Body): Promise<Attempt<Data>> {
    const server = `server at ${this.#endpoint.origin}`;
    let response: Response;
    let text: string;
    try {
      response = await fetch(url, {
        method: 'POST',
        headers: { authorization: `Bearer ${this.#apiKey}` },
        body,
        redirect: 'manual',
        signal: AbortSignal.any([this.#closing.signal, AbortSignal.timeout(TIMEOUT_MS)]),
      });
      text = await response.text();
    } catch (error) {
      const fix =
        'Start it with `npm start` or `lendgraph serve`, or set LENDGRAPH_URL to where it runs.';
      return { fault: `Cannot reach the ${server} (${causeOf(error)}). ${fix}` };
    }
    const { status, headers } = response;
    if (status >= 500 || status === 429) {
      const askedMs = Number(headers.get('retry-after')) * 1000 || 0;
      return {
        fault: `The ${server} keeps answering HTTP ${status}. Check its log, then try again.`,
        retryAfterMs: Math.min(askedMs, MAX_RETRY_AFTER_MS),
      };
    }
    if (status === 401) {
      throw new OperatorError(
        `The ${server} does not accept the API key. Set LENDGRAPH_API_KEY to a current key of ` +
          'that server.',
      );
    }
    const answer = parseAnswer<Data>(text);
    const { data, errors, message } = answer;
    if (url !== this.#endpoint) {
      if (response.ok && Object.keys(answer).length > 0) return { data: answer as Data };
      if (message) throw new OperatorError(message);
    }
    if (Array.isArray(errors) && errors.length > 0) {
      const messages = new Set(errors.map(({ message }) => message));
      throw new OperatorError(`The ${server} refused the request: ${[...messages].join(' ')}`);
    }
    if (data) return { data };
    throw new OperatorError(
      `The ${server} answered HTTP ${status}, and not in GraphQL. Set LENDGRAPH_URL to ` +
        "Lendgraph's own address.",
    );
  }
}

function endpointOf(address: string): URL {
  const url = URL.parse(address);
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
    throw new OperatorError(`LENDGRAPH_URL must be an address such as ${DEFAULT_URL}.`);
  }
  url.pathname = url.pathname.replace(/(\/graphql)?\/*$/, '/graphql');
  return url;
}

function parseAnswer<Data>(text: string): Answer<Data> {
  try {
    return JSON.parse(text) ?? {};
  } catch {
    return {};
  }
}

/** fetch says only "fetch failed", and keeps the reason in `cause`. */
function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error.cause) return causeOf(error.cause);
  return 'code' in error && typeof error.code === 'string' ? error.code : error.message;
}
