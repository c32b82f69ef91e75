import SchemaBuilder from '@pothos/core';
import ComplexityPlugin from '@pothos/plugin-complexity';
import RelayPlugin from '@pothos/plugin-relay';
import ScopeAuthPlugin from '@pothos/plugin-scope-auth';
import { may, type Permission } from '../access/viewer.ts';
import { decodeId, encodeId } from '../support/ids.ts';
import type { Context } from './context.ts';
import { forbidden, tooComplex } from './errors.ts';
import { MAX_FIELDS } from './limits.ts';

export interface Types {
  Context: Context;
  DefaultFieldNullability: false;
  DefaultEdgesNullability: false;
  DefaultNodeNullability: false;
  AuthScopes: { may: Permission };
  Scalars: {
    ID: { Input: string; Output: string };
    DateTime: { Input: Date; Output: Date | string };
    Decimal: { Input: string; Output: string };
    JSON: { Input: unknown; Output: unknown };
  };
}

export const builder = new SchemaBuilder<Types>({
  plugins: [ScopeAuthPlugin, ComplexityPlugin, RelayPlugin],
  defaultFieldNullability: false,
  scopeAuth: {
    authorizeOnSubscribe: true,
    authScopes: ({ caller }) => ({ may: (permission) => may(caller, permission) }),
    unauthorizedError: (_, { caller }, info) => forbidden(caller, info.fieldName),
  },
  complexity: {
    defaultListMultiplier: 3,
    limit: { complexity: 1_000_000, depth: 15, breadth: MAX_FIELDS },
    complexityError: tooComplex,
  },
  relay: {
    encodeGlobalID: encodeId,
    decodeGlobalID: decodeId,
    nodeTypeOptions: { description: 'An object that `node` can fetch by its id.' },
    idFieldOptions: { description: 'Unique among all objects, and safe to put in a URL.' },
    nodeQueryOptions: {
      description: 'Any object by its id. Null if there is none that the caller may see.',
      args: { id: { description: "The object's id." } },
    },
    nodesQueryOptions: false,
    nodesOnConnection: {
      description: 'The items of this page, without their cursors.',
      complexity: { field: 1, multiplier: 1 },
    },
    edgesFieldOptions: {
      description: 'The items of this page, each with its cursor.',
      nullable: false,
      complexity: { field: 1, multiplier: 1 },
    },
    nodeFieldOptions: { description: 'The item.', nullable: false },
    cursorFieldOptions: { description: "The item's place, for `after` or `before`." },
    pageInfoTypeOptions: { description: 'Where a page lies in its list.' },
    pageInfoFieldOptions: { description: 'Where this page lies in the list.' },
    hasNextPageFieldOptions: { description: 'Whether more items follow this page.' },
    hasPreviousPageFieldOptions: { description: 'Whether items come before this page.' },
    startCursorFieldOptions: { description: "The first item's cursor." },
    endCursorFieldOptions: { description: "The last item's cursor." },
    firstArgOptions: {
      description: 'How many items, from the start. 50 by default, 1,000 at most.',
    },
    lastArgOptions: { description: 'How many items, from the end. 1,000 at most.' },
    afterArgOptions: { description: 'Only items after this cursor.' },
    beforeArgOptions: { description: 'Only items before this cursor.' },
  },
});

builder.queryType({ description: 'Every operation needs a key: `Authorization: Bearer KEY`.' });
builder.mutationType({
  description: 'A refusal that the caller can act on comes back in `userErrors`.',
});
builder.subscriptionType({ description: 'Served over graphql-ws and server-sent events.' });
