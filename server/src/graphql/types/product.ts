import type { PolicyVersion, Product } from '../../products/catalog.ts';
import { isStorable } from '../../support/text.ts';
import { builder } from '../builder.ts';
import type { Context } from '../context.ts';
import { FieldDefinitionRef } from './field-definition.ts';
import { GraphRef } from './graph.ts';
import { PolicyVersionRef, ProductRef } from './refs.ts';

/** A resolver that reads from the product's live policy version. */
function live<Value>(pick: (version: PolicyVersion) => Value) {
  return async (product: Product, _: object, { services }: Context): Promise<Value> =>
    pick(await services.catalog.liveVersion(product));
}

builder.node(ProductRef, {
  description: 'A kind of loan, decided by its own policy.',
  id: { resolve: ({ id }) => id },
  loadWithoutCache: (id, { load }) => load.product.find(id),
  fields: (t) => ({
    key: t.exposeString('key', { description: 'What `applicationSubmit` names it by.' }),
    name: t.string({
      description: 'Its name for a person.',
      resolve: live(({ policy }) => policy.name),
    }),
    description: t.string({
      nullable: true,
      description: 'What it is for.',
      resolve: live(({ policy }) => policy.description),
    }),
    currency: t.string({
      nullable: true,
      description: 'The ISO 4217 code of its amounts. Null where a field decides it.',
      resolve: live(({ policy }) => policy.fixedCurrency),
    }),
    fields: t.field({
      type: [FieldDefinitionRef],
      description: 'The fields that an application takes today.',
      resolve: live(({ policy }) => policy.fields),
    }),
    graph: t.field({
      type: GraphRef,
      description: 'The graph that a new application goes through.',
      resolve: live(({ graphs }) => graphs.underwriting),
    }),
    policyVersion: t.field({
      type: PolicyVersionRef,
      description: 'The version that decides new applications.',
      resolve: live((version) => version),
    }),
    policyVersions: t.field({
      type: [PolicyVersionRef],
      description: 'Every version, newest first.',
      resolve: ({ id }, _, { load }) => load.versionsOfProduct.get(id),
    }),
  }),
});

builder.queryFields((t) => ({
  products: t.field({
    type: [ProductRef],
    description: 'Every product, in the order of their keys.',
    resolve: (_, __, { services }) => services.catalog.products(),
  }),
  product: t.field({
    type: ProductRef,
    nullable: true,
    description: 'One product.',
    args: { key: t.arg.string({ required: true, description: 'Such as `basic`.' }) },
    resolve: (_, { key }, { services }) =>
      isStorable(key) ? services.catalog.productByKey(key) : null,
  }),
}));
