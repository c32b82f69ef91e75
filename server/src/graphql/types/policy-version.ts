import { builder } from '../builder.ts';
import { staffOnly } from '../permissions.ts';
import { FieldDefinitionRef } from './field-definition.ts';
import { GraphRef } from './graph.ts';
import { ReasonRef } from './reason.ts';
import { PolicyVersionRef, ProductRef } from './refs.ts';

builder.node(PolicyVersionRef, {
  description: "One state of a product's policy. It never changes.",
  id: { resolve: ({ id }) => id },
  loadWithoutCache: (id, { services }) => services.catalog.findVersion(id),
  fields: (t) => ({
    number: t.exposeInt('number', { description: 'Counts from 1 within the product.' }),
    hash: t.exposeString('hash', { description: 'The SHA-256 of `source`, in hex.' }),
    source: t.exposeString('source', staffOnly('The policy, as YAML.')),
    isShipped: t.boolean({
      description: 'Whether it came with Lendgraph, rather than from the lender.',
      resolve: ({ origin }) => origin === 'SHIPPED',
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was stored.' }),
    product: t.field({
      type: ProductRef,
      description: 'The product that it belongs to.',
      resolve: ({ productId }, _, { load }) => load.product.get(productId),
    }),
    fields: t.field({
      type: [FieldDefinitionRef],
      description: 'The fields that it declares.',
      resolve: ({ policy }) => policy.fields,
    }),
    reasons: t.field({
      ...staffOnly('The reasons that its rules and reviewers can give.'),
      type: [ReasonRef],
      resolve: ({ policy }) => [...policy.reasons.values()],
    }),
    commentRequired: t.boolean({
      ...staffOnly("Whether a reviewer's approval or decline needs a comment."),
      resolve: ({ policy }) => policy.review.commentRequired,
    }),
    graph: t.field({
      type: GraphRef,
      description: 'The graph that it makes.',
      resolve: ({ graphs }) => graphs.underwriting,
    }),
  }),
});
