import type { IncomingMessage, ServerResponse } from 'node:http';
import { GraphQLError } from 'graphql';
import { type Caller, may, type Permission } from '../access/viewer.ts';
import { identify } from '../graphql/context.ts';
import type { Services } from '../services.ts';
import { correlationIdOf } from '../support/correlation.ts';
import { OperatorError, UploadTooLarge } from '../support/errors.ts';
import { type HttpErrorCode, sendError } from './messages.ts';

export interface Exchange {
  services: Services;
  request: IncomingMessage;
  response: ServerResponse;
  /** The groups of the route's pattern. */
  parts: string[];
}

/** What GraphQL cannot carry: files, in either direction. */
export interface Route {
  method: 'GET' | 'POST';
  path: RegExp;
  handle(exchange: Exchange): Promise<void>;
}

/** Thrown inside a guarded route, it becomes the answer. */
export class Refusal extends Error {
  readonly status: number;
  readonly code: HttpErrorCode;

  constructor(status: number, code: HttpErrorCode, message: string) {
    super(message);
    this.status = status;
    this.code = code;
  }
}

function refusalFor(error: unknown): Refusal | null {
  if (error instanceof Refusal) return error;
  if (error instanceof GraphQLError) {
    const { code, http } = error.extensions as { code: HttpErrorCode; http?: { status: number } };
    return new Refusal(http?.status ?? 400, http ? code : 'INVALID', error.message);
  }
  if (error instanceof UploadTooLarge) return new Refusal(413, 'TOO_LARGE', error.message);
  return error instanceof OperatorError ? new Refusal(400, 'INVALID', error.message) : null;
}

/** For callers with a key or a session. `act` ends the sentence "The role X may not ...". */
export function guarded(
  needs: { permission: Permission; act: string } | 'anyone signed in',
  handle: (exchange: Exchange, caller: Caller) => Promise<void>,
): Route['handle'] {
  return async (exchange) => {
    const { services, request, response } = exchange;
    const { headers } = request;
    try {
      const viewer = await identify(services, { authorization: headers.authorization, headers });
      if (typeof needs === 'object' && !may(viewer, needs.permission)) {
        throw new Refusal(
          403,
          'FORBIDDEN',
          `The role ${viewer.principal.role} may not ${needs.act}.`,
        );
      }
      await handle(exchange, { ...viewer, correlationId: correlationIdOf(headers) });
    } catch (error) {
      const refusal = refusalFor(error);
      // A sender that went away is no fault of the server's.
      if (!refusal && request.readableAborted) return;
      if (!refusal || response.headersSent) throw error;
      // The rest is read and dropped, because a client that is still sending may not look for an answer.
      request.resume();
      if (refusal.status === 401) response.setHeader('www-authenticate', 'Bearer');
      sendError(response, refusal.status, refusal.code, refusal.message);
    }
  };
}

/** The request's body as one file. */
export async function* uploadOf(
  request: IncomingMessage,
  maxBytes: number,
): AsyncGenerator<Buffer> {
  if (/^multipart\//i.test(request.headers['content-type'] ?? '')) {
    throw new Refusal(415, 'INVALID', 'Send the file itself as the body, and not a form.');
  }
  yield* bodyOf(request, maxBytes);
}

/** The request's body, which fails once it passes the limit. */
export async function* bodyOf(request: IncomingMessage, maxBytes: number): AsyncGenerator<Buffer> {
  if (Number(request.headers['content-length']) > maxBytes) throw new UploadTooLarge(maxBytes);
  let bytes = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    bytes += chunk.length;
    if (bytes > maxBytes) throw new UploadTooLarge(maxBytes);
    yield chunk;
  }
}
