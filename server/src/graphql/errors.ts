import type { ComplexityErrorFn } from '@pothos/plugin-complexity';
import { GraphQLError } from 'graphql';
import type { Viewer } from '../access/viewer.ts';

export function unauthenticated(message: string): GraphQLError {
  const http = { status: 401, headers: { 'www-authenticate': 'Bearer' } };
  return new GraphQLError(message, { extensions: { code: 'UNAUTHENTICATED', http } });
}

export function forbidden({ principal }: Viewer, field: string): GraphQLError {
  const message = `The role ${principal.role} may not use ${field}.`;
  return new GraphQLError(message, { extensions: { code: 'FORBIDDEN' } });
}

export function badInput(message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code: 'BAD_USER_INPUT' } });
}

export function notFound(message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code: 'NOT_FOUND' } });
}

export const tooComplex: ComplexityErrorFn = (kind, result) => {
  const [measure, found, limit] = {
    Depth: ['depth', result.depth, result.maxDepth],
    Breadth: ['number of fields', result.breadth, result.maxBreadth],
    Complexity: ['cost', result.complexity, result.maxComplexity],
  }[kind];
  const message = `The query's ${measure} is ${found}, above the limit of ${limit}. Ask for less at a time.`;
  return new GraphQLError(message, { extensions: { code: 'QUERY_TOO_COMPLEX' } });
};
