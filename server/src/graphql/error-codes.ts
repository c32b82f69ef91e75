import { GraphQLError } from 'graphql';
import type { Plugin } from 'graphql-yoga';
import { apiError } from './errors.ts';

/** The executor's own errors have no code. Those with no path are about variables or the operation. */
export function withCode(error: Error): Error {
  if (!(error instanceof GraphQLError) || error.extensions.code) return error;
  error.extensions.code = error.path ? 'INTERNAL_SERVER_ERROR' : 'BAD_USER_INPUT';
  return error;
}

const EMPTY_REFUSALS: Record<number, string | undefined> = {
  406: 'Accept application/graphql-response+json or application/json, and for a subscription text/event-stream.',
  415: 'Send the request as JSON, with "Content-Type: application/json".',
};

/** Yoga gives these statuses with no body. */
export const explainRefusals: Plugin = {
  onResponse({ response, setResponse, fetchAPI }) {
    const { status, headers } = response;
    const message = EMPTY_REFUSALS[status];
    if (!message || response.body) return;
    headers.set('content-type', 'application/json; charset=utf-8');
    headers.delete('content-length');
    const body = JSON.stringify({ errors: [apiError('BAD_REQUEST', message)] });
    setResponse(new fetchAPI.Response(body, { status, headers }));
  },
};
