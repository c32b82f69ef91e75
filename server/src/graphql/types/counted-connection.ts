import type { ObjectRef } from '@pothos/core';
import { builder, type Types } from '../builder.ts';

/** A connection of `node` with a `totalCount` that costs a query only when it is asked for. */
export function countedConnection<Node>(
  node: ObjectRef<PothosSchemaTypes.ExtendDefaultTypes<Types>, Node>,
  order = 'newest first',
) {
  return builder.connectionObject(
    {
      type: node,
      name: `${node.name}Connection`,
      description: `A page of ${node.name} objects, ${order}.`,
      fields: (t) => ({
        totalCount: t.int({
          description: 'How many match, on all pages.',
          resolve: (page) => (page as typeof page & { count(): Promise<number> }).count(),
        }),
      }),
    },
    { name: `${node.name}Edge`, description: `One ${node.name} and its cursor.` },
  );
}
