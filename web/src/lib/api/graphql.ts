import { initGraphQLTada } from 'gql.tada';
import type { introspection } from '../../../.svelte-kit/graphql-env.d.ts';

/** Types an operation from schema.graphql. `typecheck` generates the introspection anew each time. */
export const graphql = initGraphQLTada<{
  introspection: introspection;
  disableMasking: true;
  scalars: { DateTime: string; Decimal: string; JSON: unknown };
}>();

export type { ResultOf, VariablesOf } from 'gql.tada';

export type Permission = ReturnType<typeof graphql.scalar<'Permission'>>;
export type RunStatus = ReturnType<typeof graphql.scalar<'RunStatus'>>;
export type Outcome = ReturnType<typeof graphql.scalar<'Outcome'>>;
export type Role = ReturnType<typeof graphql.scalar<'Role'>>;
export type ResumeAction = ReturnType<typeof graphql.scalar<'ResumeAction'>>;
export type WaitingFor = ReturnType<typeof graphql.scalar<'WaitingFor'>>;
