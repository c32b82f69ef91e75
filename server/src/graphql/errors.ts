import type { ComplexityErrorFn } from '@pothos/plugin-complexity';
import { GraphQLError } from 'graphql';
import type { Viewer } from '../access/viewer.ts';
import { DATABASE_AWAY } from '../support/database-watch.ts';

/** Clients branch on these, so none is ever renamed. Yoga gives the last five. */
export const GRAPHQL_ERROR_CODES = [
  'UNAUTHENTICATED',
  'FORBIDDEN',
  'BAD_USER_INPUT',
  'NOT_FOUND',
  'QUERY_TOO_COMPLEX',
  'TOO_MANY_REQUESTS',
  'UNAVAILABLE',
  'REQUEST_ENTITY_TOO_LARGE',
  'BAD_REQUEST',
  'GRAPHQL_PARSE_FAILED',
  'GRAPHQL_VALIDATION_FAILED',
  'OPERATION_RESOLUTION_FAILURE',
  'INTERNAL_SERVER_ERROR',
] as const;

export function apiError(
  code: (typeof GRAPHQL_ERROR_CODES)[number],
  message: string,
  more: object = {},
): GraphQLError {
  return new GraphQLError(message, { extensions: { code, ...more } });
}

export function unauthenticated(message: string): GraphQLError {
  const http = { status: 401, headers: { 'www-authenticate': 'Bearer' } };
  return apiError('UNAUTHENTICATED', message, { http });
}

export function tooManyRequests(message: string): GraphQLError {
  const http = { status: 429, headers: { 'retry-after': '1' } };
  return apiError('TOO_MANY_REQUESTS', message, { http });
}

export function unavailable(message = DATABASE_AWAY): GraphQLError {
  const http = { status: 503, headers: { 'retry-after': '1' } };
  return apiError('UNAVAILABLE', message, { http });
}

export function forbidden({ principal }: Viewer, field: string): GraphQLError {
  const message = `The role ${principal.role} may not use ${field}.`;
  return apiError('FORBIDDEN', message);
}

export function badInput(message: string): GraphQLError {
  return apiError('BAD_USER_INPUT', message);
}

export function notFound(message: string): GraphQLError {
  return apiError('NOT_FOUND', message);
}

export const tooComplex: ComplexityErrorFn = (kind, result) => {
  const [measure, found, limit] = {
    Depth: ['depth', result.depth, result.maxDepth],
    Breadth: ['number of fields', result.breadth, result.maxBreadth],
    Complexity: ['cost', result.complexity, result.maxComplexity],
  }[kind];
  const message = `The query's ${measure} is ${found}, above the limit of ${limit}. Ask for less at a time.`;
  return apiError('QUERY_TOO_COMPLEX', message);
};
