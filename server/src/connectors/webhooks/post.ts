import type { Resolver } from 'node:dns/promises';
import { request as http, type IncomingMessage } from 'node:http';
import { request as https } from 'node:https';
import { guardFor, PrivateTarget } from './targets.ts';

const MAX_RESPONSE_BYTES = 64_000;

export interface Post {
  url: URL;
  headers: Record<string, string>;
  body: string;
  /** For the whole exchange, from the look-up on. */
  timeoutMs: number;
  /** Finds public addresses. With null, the system finds the address, and any is allowed. */
  resolver: Resolver | null;
  signal: AbortSignal;
}

export interface Answer {
  httpStatus: number | null;
  /** Null for a 2xx. */
  failure: string | null;
  retryAfterSeconds?: number;
}

const FAILURES: Record<string, string | undefined> = {
  ENOTFOUND: 'The host name was not found.',
  ECONNREFUSED: 'The connection was refused.',
  ECONNRESET: 'The connection was closed before an answer came.',
};

function noAnswer(error: NodeJS.ErrnoException): Answer {
  const failure =
    error instanceof PrivateTarget
      ? 'The address is private, loopback or link-local.'
      : (FAILURES[error.code ?? ''] ?? `The connection failed (${error.code ?? error.name}).`);
  return { httpStatus: null, failure };
}

function answerTo({ statusCode: httpStatus = 0, headers }: IncomingMessage): Answer {
  if (httpStatus >= 200 && httpStatus < 300) return { httpStatus, failure: null };
  const redirect = httpStatus >= 300 && httpStatus < 400 ? ' Redirects are not followed.' : '';
  const wait = headers['retry-after'] ?? '';
  return {
    httpStatus,
    failure: `The endpoint answered ${httpStatus}.${redirect}`,
    retryAfterSeconds: /^\d+$/.test(wait) ? Number(wait) : undefined,
  };
}

/** One POST on a connection of its own. Only the status counts: the body is read and dropped. */
export function post({ url, headers, body, timeoutMs, resolver, signal }: Post): Promise<Answer> {
  const guard = guardFor(url, resolver);
  if (!guard) return Promise.resolve(noAnswer(new PrivateTarget()));
  return new Promise((resolve) => {
    let answer: Answer | undefined;
    const request = (url.protocol === 'https:' ? https : http)(url, {
      method: 'POST',
      headers,
      agent: false,
      signal,
      ...guard,
    });
    const timer = setTimeout(() => {
      answer ??= { httpStatus: null, failure: `No answer came in ${timeoutMs / 1000} seconds.` };
      request.destroy();
    }, timeoutMs);
    request.on('response', (response) => {
      answer ??= answerTo(response);
      let bytes = 0;
      response.on('data', (chunk: Buffer) => {
        bytes += chunk.length;
        if (bytes > MAX_RESPONSE_BYTES) request.destroy();
      });
    });
    request.on('error', (error) => {
      answer ??= noAnswer(error);
    });
    request.on('close', () => {
      clearTimeout(timer);
      resolve(answer ?? noAnswer(Object.assign(new Error(), { code: 'ECONNRESET' })));
    });
    request.end(body);
  });
}
