import type { ObjectRef } from '@pothos/core';
import { builder, type Types } from '../builder.ts';
import { badInput } from '../errors.ts';

interface Counted {
  /** It may stop at `upTo`. */
  count(upTo: number | null): Promise<number>;
}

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
          args: {
            upTo: t.arg.int({
              description: 'Count no further than this, which keeps a long list quick.',
            }),
          },
          async resolve(page, { upTo }) {
            if ((upTo ?? 0) < 0) throw badInput('`upTo` must be 0 or more.');
            const total = await (page as typeof page & Counted).count(upTo ?? null);
            return Math.min(total, upTo ?? total);
          },
        }),
      }),
    },
    { name: `${node.name}Edge`, description: `One ${node.name} and its cursor.` },
  );
}
